class A {
    void f() {
        x = a[i++];
        x = ++y;
        x = y-- * 2;
        x = a % b;
        x = a%b;
        x = a << 2;
        x = a >>> 2;
        x = a ^ b;
        x = ~a;
        x = a & b;
        x = a > b ? a : b;
        x = a instanceof B;
        x = (int) y;
        x = (Node) list.get(0);
        f(v -> v + 1);
        f((u, v) -> { return u; });
        f(A::g);
        x = +1;
        x = 0.5;
        x = .5f;
        x = 1e9;
        x = 0x1F;
        x = 10L;
        x = 1_000;
        x = 'a';
        x = '\n';
        x = '"';
        x = '\'';
        x = """
            it's text; {
            """;
        int[] a = {1, 2};
        a = new int[] {1, 2};
        int[][] m = new int[2][3];
        boolean[] b = new boolean[n];
        x = m[1][2];
        List<String> l = new ArrayList<>();
        x = new A(1, 2);
        x = new A() { int y; };
        x = new A().f();
        new A().f();
        x = a[i].b;
        a[i].f();
        x = f().g().h();
        x = f()[0];
        x = "abc".length();
        x = (a).b;
        x = new java.util.Random();
    }
}
