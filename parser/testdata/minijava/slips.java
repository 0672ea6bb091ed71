Class A {
//> 1 misspelt-keyword: 'Class' must be written 'class': capitals matter
    pubic int size;
//> 5 misspelt-keyword: 'pubic' looks like a misspelling of 'public'
    Public void f() {
//> 5 misspelt-keyword: 'Public' must be written 'public': capitals matter
        if (a = b) x = 1;
//> 15 unexpected-token: '=' assigns a value; to compare two values, use '=='
        x == 1;
//> 11 unexpected-token: '==' compares two values; to assign a value, use '='
        whlie (a < b && c < d && e < f && g < h && i < j) { }
//> 9 misspelt-keyword: 'whlie' looks like a misspelling of 'while'
        If (a) x = 1;
//> 9 misspelt-keyword: 'If' must be written 'if': capitals matter
        retrun x;
//> 9 misspelt-keyword: 'retrun' looks like a misspelling of 'return'
        Return 1;
//> 9 misspelt-keyword: 'Return' must be written 'return': capitals matter
        x = New A();
//> 13 misspelt-keyword: 'New' must be written 'new': capitals matter
        int class = 1;
//> 13 keyword-as-name: 'class' is a keyword, so it cannot be used as a name
        class = class + 1;
        if a < b { }
//> 12 missing-token: the condition of 'if' needs parentheses around it
        while a < b x = 1;
//> 15 missing-token: the condition of 'while' needs parentheses around it
        if (a) && (b) { }
//> 12 missing-token: the whole condition of 'if' needs one pair of parentheses around it
        if !(a) { }
//> 12 missing-token: the condition of 'if' needs parentheses around it
        if (a) { } elseif (b) { }
//> 20 misspelt-keyword: 'elseif' is not a keyword
        if (a) { } else (b) { }
//> 25 missing-token: 'else' takes no condition
        if (a > = b) { }
//> 15 unexpected-token: '>=' is one operator, with no space in it
        if (a =< b) { }
//> 15 unexpected-token: '=<' is not an operator
        if (a === b) { }
//> 15 unexpected-token: '===' is not an operator
        if (a <> b) { }
//> 15 unsupported: no '<>' operator
        if (a and b) { }
//> 15 unsupported: no 'and' operator
        x = 1
//> 14 missing-token: missing ';' after this statement
        y = 2
//> 14 missing-token: missing ';' after this statement
        f(a b);
//> 12 missing-token: 'a' and 'b' stand side by side, with no operator between them
        f(a, );
//> 12 unexpected-token: unexpected ',' after 'a'
        f(g(h(1);
//> 17 missing-token: a '(' is never closed
        x = (1 + 2;
//> 19 missing-token: missing ')' after '2'
        x = a[1;
//> 16 missing-token: missing ']': a '[' is never closed
        x = 1 + ;
//> 16 missing-token: expected an expression after '+'
        x = 1 + 2);
//> 18 unexpected-token: extra ')': there is no '(' for it to close
        x = new A;
//> 18 missing-token: 'new A' needs '()' after it
        = 3;
//> 9 unexpected-token: expected a name before '='
        f(x)
//> 13 missing-token: missing ';' after this statement
    }
    int g(int a; int b) { return a }
//> 16 unexpected-token: expected ',' but found ';'
//> 35 missing-token: missing ';' after this statement
    int h(a, int b) { return a; }
//> 11 missing-token: each parameter needs a type of its own
    int field
//> 14 missing-token: missing ';' after this field
}

class Fields {
    int a
//> 10 missing-token: missing ';' after this field
    int b
//> 10 missing-token: missing ';' after this field
    Fields c
//> 13 missing-token: missing ';' after this field
    Fields d
//> 13 missing-token: missing ';' after this field
}
