class A { A f() { B[] x = new B[1]; a[2] = 3; a.b = this; f(4); return 5; } }
