class A {
    void f() {
        x = 1 1 1 ) ( ] ;
        this is not a program at all
        y = ;
    }
    ) ) ) )
    int z
}
