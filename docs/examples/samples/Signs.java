class Signs {
    public static void main(String[] args) {
        System.out.println(new Number().sign(-7));
        System.out.println(new Number().distance(3, -4));
    }
}

class Number {
    public int sign(int n) {
        int result;
        if (n < 0)
            result = -1;
        else if (0 < n)
            result = 1;
        else
            result = 0;
        return result;
    }

    public int distance(int from, int to) {
        return (to - from) * this.sign(to - from);
    }
}
