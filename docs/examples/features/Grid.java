// --dialect=minijava,bare-locals,chaining,remainder,boolean-arrays,nested-arrays,expression-statements,assignment-expressions,empty-statement,underscore-names,throws
class Grid {
    public boolean[][] cells;
    public int _size;

    public Grid open(int size) throws TooLarge {
        cells = new boolean[_size = size][size];
        return this;
    }

    public int neighbours(int row, int column) {
        int count;
        int i;
        count = i = 0;
        while (i < 9) {
            if (i != 4 && cells[(row + i / 3) % _size][(column + i % 3) % _size])
                count = count + 1;
            i = i + 1;
        }
        return count;
    }

    public static void main(String[] args) {
        Grid grid = new Grid().open(5);
        grid.cells[1][2] = true;
        int row = 0;
        while ((row = row + 1) < 4)
            ;
        System.out.println(grid.neighbours(row, 1));
    }
}
