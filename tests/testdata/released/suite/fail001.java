class Grid {
	public static void main(String] sum) {
		{
		}
	}
}
