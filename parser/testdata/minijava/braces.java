class A {
    void missingCloser() {
        while (a) {
            if (b) {
                x = 1;
//> 23 missing-token: missing '}' at the end of the 'if' block
            y = 2;
        }
        z = 3;
    }

    void fine() { }

    void missingOpener() {
        while (a)
//> 18 missing-token: missing '{' after ')'
            x = 1;
            y = 2;
        }
        z = 3;
    }

    void extraCloser() {
        if (a) {
            x = 1;
            }
//> 13 unexpected-token: extra '}': it ends the 'if' block too early
            y = 2;
        }
        z = 3;
    }

    void beforeElse() {
        if (a) {
            x = 1;
//> 19 missing-token: missing '}' at the end of the 'if' block
        else {
            x = 2;
        }
    }

    void lastMethod() {
        x = 1;

    int field;
//> 15 missing-token: a '{' is never closed

class B {
    void f() {
        x = 1;
    }
//> 6 missing-token: missing '}' at the end of class 'B'
