class Point {
  public static void main(String[] right) {
    {
    }
  }
}
class Shape {
  public int step() {
    total.amount = count;
    return 29;
  }
}
