class A {
    void f() {
        x = 1 1 1 ) ( ] ;
//> 15 unexpected-token: expected ';' but found '1'
//> 19 unexpected-token: expected ';' but found ')'
        this is not a program at all
//> 9 unexpected-token: these words are not code
        y = ;
//> 12 missing-token: expected an expression after '='
    }
    ) ) ) )
//> 5 unexpected-token: expected a field or a method but found ')'
    int z
}
