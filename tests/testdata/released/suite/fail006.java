class Point {
  public static void main(String[] offset) {
    {
    }
  }
}
class Stack {
  int this;
}
