class Main {
    public static void main(String[] args) {
//> 45 unsupported: 'main' holds exactly one statement in the appel dialect
        System.out.println(1);
        System.out.println(2);
    }
}
class A {
    private int hidden;
//> 5 unsupported: no modifiers on fields
    A[] others;
//> 5 unsupported: no arrays other than 'int[]'
    public int f(int n) {
        int a = 1;
//> 15 unsupported: no initial values in declarations
        int b;
        b = 2;
        int c;
//> 9 unsupported: a variable must be declared at the top of a method other than 'main'
        int d = 4;
//> 9 unsupported: a variable must be declared at the top of a method other than 'main'
        if (a > b) a = 1; else a = 2;
//> 15 unsupported: no '>' operator
        if (a == b) a = 1; else a = 2;
//> 15 unsupported: no '==' operator
        if (a < b) a = 1;
//> 26 missing-token: this 'if' needs an 'else': in the appel dialect each one does
        a = a / 2;
//> 15 unsupported: no '/' operator
        a = -1;
//> 13 unsupported: no prefix '-'
        a = null;
//> 13 unsupported: no 'null'
        a = "text";
//> 13 unsupported: no string literals
        a = g(1);
//> 13 unsupported: no calls without an object
        a = other.size;
//> 18 unsupported: no field access with '.'
        this.hidden = 1;
//> 9 unsupported: no field access with '.'
        this.g(1);
//> 9 unsupported: no call statements, except 'System.out.println'
        system.out.println(a);
//> 9 misspelt-keyword: 'system' must be written 'System': capitals matter
        System.out.print(a);
//> 20 misspelt-keyword: 'print' looks like a misspelling of 'println'
        if (a < b) return 1; else a = 2;
//> 20 unsupported: 'return' can only be the last statement of a method
        for (i = 0; i < n; i++) a = 1;
//> 9 unsupported: no 'for' loop
        a++;
//> 10 unsupported: no '++' operator
        return a;
    }
    int late;
//> 5 unsupported: a field must come before the methods, in a class other than the first
    public void g() { }
//> 5 unsupported: no 'void' methods, except 'main' in the first class
    private int h() { return 1; }
//> 5 unsupported: no 'private' methods
    int k() { return 1; }
//> 5 unexpected-token: missing 'public' before 'int'
    public A() { }
//> 5 unsupported: no constructors
    public int noResult() {
        a = 1;
//> 15 missing-token: missing 'return': in the appel dialect each method ends with one
    }
}
