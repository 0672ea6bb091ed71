class A { void f() { while (a) { if (b) if (c) return; else { } } } }
