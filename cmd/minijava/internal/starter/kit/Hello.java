class Hello {
    public static void main(String[] args) {
        int answer = 6 * 7;
        System.out.println(answer);
    }
}
