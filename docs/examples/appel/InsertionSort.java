class InsertionSort {
    public static void main(String[] args) {
        System.out.println(new Sorter().run(10));
    }
}

class Sorter {
    int[] numbers;

    public int run(int size) {
        int ignored;
        ignored = this.fill(size);
        ignored = this.sort();
        return this.print();
    }

    public int fill(int size) {
        int i;
        numbers = new int[size];
        i = 0;
        while (i < size) {
            numbers[i] = (i - 4) * (i - 6) + 3;
            i = i + 1;
        }
        return size;
    }

    public int sort() {
        int i;
        int j;
        int held;
        i = 1;
        while (i < numbers.length) {
            held = numbers[i];
            j = i;
            while (0 < j && held < numbers[j - 1]) {
                numbers[j] = numbers[j - 1];
                j = j - 1;
            }
            numbers[j] = held;
            i = i + 1;
        }
        return 0;
    }

    public int print() {
        int i;
        i = 0;
        while (i < numbers.length) {
            System.out.println(numbers[i]);
            i = i + 1;
        }
        return numbers.length;
    }
}
