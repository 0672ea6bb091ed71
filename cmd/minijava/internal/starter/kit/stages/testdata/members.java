class A { private static void f(int[] a, B b) { } boolean c; }
