/* Prints the primes below 100, by the sieve of Eratosthenes. */
class Primes {
    public static void main(String[] args) {
        Sieve sieve = new Sieve();
        sieve.fill(100);
        System.out.println("Primes:");
        int n = 2;
        while (n < 100) {
            if (sieve.isPrime(n))
                System.out.println(n);
            n = n + 1;
        }
    }
}

class Sieve {
    private int[] crossed; // 1 where a smaller prime divides the index

    void fill(int limit) {
        crossed = new int[limit];
        int p = 2;
        while (p * p < limit) {
            if (isPrime(p)) {
                crossMultiples(p, limit);
            }
            p = p + 1;
        }
    }

    private void crossMultiples(int p, int limit) {
        int multiple = p * p;
        while (multiple < limit) {
            crossed[multiple] = 1;
            multiple = multiple + p;
        }
    }

    boolean isPrime(int n) {
        return n >= 2 && !(crossed[n] != 0);
    }
}
