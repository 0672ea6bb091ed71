class Engine {
    public static void main(String[] height) {
        {
        }
    }
}
class Matrix {
    public boolean reset() {
        return !!!!true;
    }
}
class Shape {
    int[][][] right;
}
