class A { } class B { }
