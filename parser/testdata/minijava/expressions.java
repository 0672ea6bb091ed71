class A {
    void f() {
        x = a[i++];
//> 16 unsupported: no '++' operator
        x = ++y;
//> 13 unsupported: no '++' operator
        x = y-- * 2;
//> 14 unsupported: no '--' operator
        x = a % b;
//> 15 unsupported: no '%' (remainder) operator
        x = a%b;
//> 14 unsupported: no '%' (remainder) operator
        x = a << 2;
//> 15 unsupported: no shift operator '<<'
        x = a >>> 2;
//> 15 unsupported: no shift operator '>>>'
        x = a ^ b;
//> 15 illegal-character: no '^' operator
        x = ~a;
//> 13 illegal-character: no '~' operator
        x = a & b;
//> 15 illegal-character: a single '&' is not an operator in this language
        x = a > b ? a : b;
//> 19 illegal-character: no conditional operator ('? :')
        x = a instanceof B;
//> 15 unsupported: no 'instanceof' operator
        x = (int) y;
//> 13 unsupported: no casts
        x = (Node) list.get(0);
//> 13 unsupported: no casts
        f(v -> v + 1);
//> 11 unsupported: no lambdas ('->')
        f((u, v) -> { return u; });
//> 11 unsupported: no lambdas ('->')
        f(A::g);
//> 12 illegal-character: no method references ('::')
        x = +1;
//> 13 unsupported: no prefix '+'
        x = 0.5;
//> 13 unsupported: no numbers such as '0.5'
        x = .5f;
//> 13 unsupported: no numbers such as '.5f'
        x = 1e9;
//> 13 unsupported: no numbers such as '1e9'
        x = 0x1F;
//> 13 unsupported: no numbers such as '0x1F'
        x = 10L;
//> 13 unsupported: no numbers such as '10L'
        x = 1_000;
//> 13 unsupported: no numbers such as '1_000'
        x = 'a';
//> 13 unsupported: no character literals
        x = '\n';
//> 13 unsupported: no character literals
        x = '"';
//> 13 unsupported: no character literals
        x = '\'';
//> 13 unsupported: no character literals
        x = """
//> 13 unsupported: no text blocks
            it's text; {
            """;
        int[] a = {1, 2};
//> 19 unsupported: no array initialisers ('{...}')
        a = new int[] {1, 2};
//> 23 unsupported: no array initialisers ('{...}')
        int[][] m = new int[2][3];
//> 9 unsupported: no arrays of arrays ('[][]')
        boolean[] b = new boolean[n];
//> 9 unsupported: no boolean arrays ('boolean[]')
        x = m[1][2];
//> 17 unsupported: no index after an array element
        List<String> l = new ArrayList<>();
//> 13 unsupported: no generics ('<...>')
        x = new A(1, 2);
//> 18 unsupported: no constructor arguments
        x = new A() { int y; };
//> 13 unsupported: no anonymous classes
        x = new A().f();
//> 20 unsupported: no '.' after 'new'
        new A().f();
//> 16 unsupported: no '.' after 'new'
        x = a[i].b;
//> 17 unsupported: no '.' after an array element
        a[i].f();
//> 13 unsupported: no '.' after an array element
        x = f().g().h();
//> 16 unsupported: no '.' after a method call
        x = f()[0];
//> 16 unsupported: no index after a method call
        x = "abc".length();
//> 18 unsupported: no '.' after an expression
        x = (a).b;
//> 16 unsupported: no '.' after an expression
        x = new java.util.Random();
//> 17 unsupported: no qualified class names
    }
}
