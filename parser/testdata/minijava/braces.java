class A {
    void missingCloser() {
        while (a) {
            if (b) {
                x = 1;
            y = 2;
        }
        z = 3;
    }

    void fine() { }

    void missingOpener() {
        while (a)
            x = 1;
            y = 2;
        }
        z = 3;
    }

    void extraCloser() {
        if (a) {
            x = 1;
            }
            y = 2;
        }
        z = 3;
    }

    void beforeElse() {
        if (a) {
            x = 1;
        else {
            x = 2;
        }
    }

    void lastMethod() {
        x = 1;

    int field;

class B {
    void f() {
        x = 1;
    }
