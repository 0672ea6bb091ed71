Class A {
    pubic int size;
    Public void f() {
        if (a = b) x = 1;
        x == 1;
        whlie (a < b && c < d && e < f && g < h && i < j) { }
        If (a) x = 1;
        retrun x;
        Return 1;
        x = New A();
        int class = 1;
        class = class + 1;
        if a < b { }
        while a < b x = 1;
        if (a) && (b) { }
        if !(a) { }
        if (a) { } elseif (b) { }
        if (a) { } else (b) { }
        if (a > = b) { }
        if (a =< b) { }
        if (a === b) { }
        if (a <> b) { }
        if (a and b) { }
        x = 1
        y = 2
        f(a b);
        f(a, );
        f(g(h(1);
        x = (1 + 2;
        x = a[1;
        x = 1 + ;
        x = 1 + 2);
        x = new A;
        = 3;
        f(x)
    }
    int g(int a; int b) { return a }
    int h(a, int b) { return a; }
    int field
}
