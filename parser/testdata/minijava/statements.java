class A {
    void f() {
        for (int i = 0; i < n; i++) {
//> 9 unsupported: no 'for' loop
            sum = sum + ;
//> 24 missing-token: expected an expression after '+'
        }
        for (int v : values) sum = v;
//> 9 unsupported: no 'for' loop over the elements of an array
        for (;;) { }
//> 9 unsupported: no 'for' loop
        do { i = i + 1; } while (i < n);
//> 9 unsupported: no 'do ... while' loop
        switch (k) { case 1: f(); break; default: g(); }
//> 9 unsupported: no 'switch' statement
        try { f(); } catch (Exception e) { g(); } finally { h(); }
//> 9 unsupported: no exceptions ('try' and 'catch')
        throw new Error("no");
//> 9 unsupported: no exceptions ('throw')
        throw e;
//> 9 unsupported: no exceptions ('throw')
        while (true) { break; }
//> 24 unsupported: no 'break' statement
        while (true) { if (a) continue; }
//> 31 unsupported: no 'continue' statement
        assert n > 0;
//> 9 unsupported: no 'assert' statement
        synchronized (lock) { f(); }
//> 9 unsupported: no threads ('synchronized')
        outer: while (a) { }
//> 9 unsupported: no labels
        i++;
//> 10 unsupported: no '++' operator
        --a[i];
//> 9 unsupported: no '--' operator
        if (a) this.n--;
//> 22 unsupported: no '--' operator
        n += 2;
//> 11 unsupported: no '+=' operator
        n *= a + b;
//> 11 unsupported: no '*=' operator
        n %= 2;
//> 11 unsupported: no '%=' operator
        n <<= 1;
//> 11 unsupported: no '<<=' operator
        n |= m;
//> 11 unsupported: no '|=' operator
        a = b = 0;
//> 15 unsupported: no chained assignment ('a = b = c')
        int x;
//> 9 unsupported: a local variable needs an initial value in the minijava dialect
        boolean done;
//> 9 unsupported: a local variable needs an initial value in the minijava dialect
        Node next;
//> 9 unsupported: a local variable needs an initial value in the minijava dialect
        int p, q;
//> 14 unsupported: no declarations of several variables at once
        int r = 1, s = 2;
//> 18 unsupported: no declarations of several variables at once
        final int t = 1;
//> 9 unsupported: no 'final' modifier
        static int u = 1;
//> 9 unsupported: a local variable cannot be 'static'
        ;
//> 9 unsupported: no empty statement (a lone ';')
        while (a);
//> 18 unsupported: no empty statement (a lone ';')
        if (a); { }
//> 15 unsupported: this ';' stands between a condition and its block, and the minijava dialect has no empty statement
        new A();
//> 9 unsupported: 'new' cannot stand alone as a statement
        x;
//> 9 unsupported: an expression cannot stand alone as a statement
        if (a) { }
        f(x) + 1;
//> 9 unsupported: an expression cannot stand alone as a statement
        # a comment
//> 9 illegal-character: no '#' comments
    }
}
