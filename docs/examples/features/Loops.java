// --dialect=minijava,public-class,constructors,field-initialisers,for,do-while,break,increment,compound-assignment,remainder,reals
public class Series {
    private int terms = 10;
    private double total;

    public Series(int count) {
        terms = count;
    }

    double harmonic() {
        total = 0.0;
        for (int i = 1; i <= terms; i++) {
            if (i % 7 == 0)
                continue;
            total += 1.0 / i;
        }
        return total;
    }

    int steps(int n) {
        int count = 0;
        do {
            if (n % 2 == 0) {
                n /= 2;
            } else {
                n = 3 * n + 1;
            }
            if (++count > 1000)
                break;
        } while (n != 1);
        return count;
    }

    public static void main(String[] args) {
        Series series = new Series(20);
        for (int n = 30; n > 20; n--)
            System.out.println(series.steps(n));
    }
}
