class Main {
    public static void main(String[] args) {
        System.out.println(1);
        System.out.println(2);
    }
}
class A {
    private int hidden;
    A[] others;
    public int f(int n) {
        int a = 1;
        int b;
        b = 2;
        int c;
        int d = 4;
        if (a > b) a = 1; else a = 2;
        if (a == b) a = 1; else a = 2;
        if (a < b) a = 1;
        a = a / 2;
        a = -1;
        a = null;
        a = "text";
        a = g(1);
        a = other.size;
        this.hidden = 1;
        this.g(1);
        system.out.println(a);
        System.out.print(a);
        if (a < b) return 1; else a = 2;
        for (i = 0; i < n; i++) a = 1;
        a++;
        return a;
    }
    int late;
    public void g() { }
    private int h() { return 1; }
    int k() { return 1; }
    public A() { }
    public int noResult() {
        a = 1;
    }
}
