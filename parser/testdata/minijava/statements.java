class A {
    void f() {
        for (int i = 0; i < n; i++) {
            sum = sum + ;
        }
        for (int v : values) sum = v;
        for (;;) { }
        do { i = i + 1; } while (i < n);
        switch (k) { case 1: f(); break; default: g(); }
        try { f(); } catch (Exception e) { g(); } finally { h(); }
        throw new Error("no");
        throw e;
        while (true) { break; }
        while (true) { if (a) continue; }
        assert n > 0;
        synchronized (lock) { f(); }
        outer: while (a) { }
        i++;
        --a[i];
        if (a) this.n--;
        n += 2;
        n *= a + b;
        n %= 2;
        n <<= 1;
        n |= m;
        a = b = 0;
        int x;
        boolean done;
        Node next;
        int p, q;
        int r = 1, s = 2;
        final int t = 1;
        static int u = 1;
        ;
        while (a);
        if (a); { }
        new A();
        x;
        if (a) { }
        f(x) + 1;
        # a comment
    }
}
