class Main {
    public static void main(String[] args) {
//> 44 unsupported: 'main' holds exactly one statement in the appel dialect
        System.out.println(1);
        System.out.println(2);
    }
}
class A {
    private int hidden;
//> 5 unsupported: no modifiers on fields
    A[] others;
//> 5 unsupported: no arrays of objects
    public int f(int n) {
        int a = 1;
//> 15 unsupported: no initial values in declarations
        int b;
        b = 2;
        int c;
//> 9 unsupported: a variable cannot be declared here in the appel dialect
        int d = 4;
//> 9 unsupported: a variable cannot be declared here in the appel dialect
        if (a > b) a = 1; else a = 2;
//> 15 unsupported: no '>' operator
        if (a == b) a = 1; else a = 2;
//> 15 unsupported: no '==' operator
        if (a < b) a = 1;
//> 9 unsupported: an 'if' needs an 'else' in the appel dialect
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
//> 9 unsupported: no field access with 'this.'
        this.g(1);
//> 9 unsupported: no call statements, except 'System.out.println' of one value
        system.out.println(a);
//> 9 misspelt-keyword: 'system' must be written 'System': capitals matter
        System.out.print(a);
//> 20 misspelt-keyword: 'print' looks like a misspelling of 'println'
        if (a < b) return 1; else a = 2;
//> 20 unsupported: 'return' can only be the last statement of a method with a result, in the appel dialect
        for (i = 0; i < n; i++) a = 1;
//> 9 unsupported: no 'for' loop
        a++;
//> 10 unsupported: no '++' operator
        return a;
    }
    int late;
//> 5 unsupported: a field must come before the methods in the appel dialect
    public void g() { }
//> 12 unsupported: no 'void' methods other than 'main'
    private int h() { return 1; }
//> 5 unsupported: no 'private' methods
    int k() { return 1; }
//> 5 unsupported: a method must be 'public' in the appel dialect
    public A() { }
//> 12 unsupported: no constructors
    public int noResult() {
        a = 1;
//> 15 unsupported: missing 'return': in the appel dialect a method ends with one
    }
}
