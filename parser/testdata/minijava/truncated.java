class A {
    void f() {
        if (a) {
            g(1, 2 +
