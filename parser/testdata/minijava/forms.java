class A {
    void f() {
        x = a[i]();
//> 14 unsupported: only the name of a method can be called
        x = f()();
//> 16 unsupported: only the name of a method can be called
        f() = 1;
//> 9 unsupported: only a variable, a field or an array element can be assigned to
        x = a & & b;
//> 15 illegal-character: '&&' is one operator, with no space in it
        x = a &&& b;
//> 17 unexpected-token: unexpected '&' after '&&'
        f("two
//> 11 runaway-string: this string has no closing quote
           lines");
        x = 1L << 40;
//> 13 unsupported: no numbers such as '1L'
//> 16 unsupported: no shift operator '<<'
        while (a)
//> 18 missing-token: expected a statement after ')'
    }
}
