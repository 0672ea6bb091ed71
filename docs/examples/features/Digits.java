// --dialect=appel,no-less,less-equal,not-equal,or,divide,optional-else
class Digits {
    public static void main(String[] args) {
        System.out.println(new Decimal().largest(38196));
    }
}

class Decimal {
    int base;

    public int last(int n) {
        return n - n / base * base;
    }

    public int largest(int n) {
        int best;
        int digit;
        base = 10;
        best = 0;
        while (n != 0) {
            digit = this.last(n);
            if (best <= digit || best <= 0) {
                best = digit;
            }
            n = n / base;
        }
        return best;
    }

    public boolean isShort(int[] digits, int limit) {
        boolean answer;
        answer = false;
        if (digits.length <= limit)
            answer = true;
        return answer;
    }
}
