class Sieve {
    public static void main(String[] args) {
        Primes primes;
        primes = new Primes();
        System.out.println(primes.countBelow(100));
    }
}

class Primes {
    boolean[] struck;

    public int strike(int step) {
        int multiple;
        multiple = step * step;
        while (multiple < struck.length) {
            struck[multiple] = true;
            multiple = multiple + step;
        }
        return -1;
    }

    public int countBelow(int limit) {
        int n;
        int count;
        int unused;
        struck = new boolean[limit];
        n = 2;
        count = 0;
        while (n < limit) {
            if (struck[n]) {
            } else {
                count = count + 1;
                unused = this.strike(n);
            }
            n = n + 1;
        }
        return count;
    }
}
