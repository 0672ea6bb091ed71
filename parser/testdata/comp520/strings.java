class A {
    int null;
    void f() {
        g("text");
        g("open);
    }
}
