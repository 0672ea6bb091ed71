class Tree {
	public static void main(String[] offset) {
		{
		}
	}
}
class Cell {
	public int fill() {
		amount = count ?;
		return 92;
	}
}
