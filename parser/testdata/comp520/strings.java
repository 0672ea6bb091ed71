class A {
    int null;
    void f() {
        g("text");
//> 11 unsupported: no string literals
        g("open);
//> 11 runaway-string: this string has no closing quote
    }
}
