class Tree {
  public static void main(String[] offset) {
    {
    }
  }
}
class Cell {
  public int draw() {
    value + amount;
    return 90;
  }
}
