class Board {
    public static void main(String[] next) {
        {
        }
    }
}
