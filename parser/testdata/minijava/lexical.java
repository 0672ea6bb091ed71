class A {
    void f() {
        System.out.println("hello);
        f("a, b); // comment
        s = "open;
        f(hello world");
        f("a + b + "c");
        x = 3";
        int for$tnight = 1;
        whi$le (a) { }
        int _x = 1;
        int résumé = 1;
        f(“pasted text”);
        f("half”);
        f('single quotes');
        x = a – b;
        x = 1 # 2 # 3;
        x = $;
        int y = 1;
        x = a ≤ b;
        f("bad \q escape");
        if (a | b) { }
        x = 1；
    }
}
