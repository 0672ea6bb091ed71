class A {
    void f() {
        if (a) {
            g(1, 2 +
//> 21 missing-token: the file ends in the middle of the 'if' block
