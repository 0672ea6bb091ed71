program Lights {
    int width;

    void stripe(int row, Board.Colour colour) {
        int column = 0;
        while (column < 0x08) {
            Board.light(column, row, colour);
            column = column + 1;
        }
    }

    void main() {
        stripe(0, Board.Colour.RED);
    }
}
