class Counter {
    int total;

    void add(int n) {
        total = total + n
    }

    void addAll(int[] values) {
        for (int i = 0; i < values.length; i++)
            add(values[i]);
    }
}
