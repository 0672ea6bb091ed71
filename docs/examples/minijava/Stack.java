// A stack of ints in an array that doubles when it is full.
class Stack {
    private int[] items;
    private int top;

    public int pop() {
        top = top - 1;
        return items[top];
    }

    public void push(int item) {
        if (items == null) {
            items = new int[4];
        } else if (top == items.length) {
            grow();
        }
        items[top] = item;
        top = top + 1;
    }

    public boolean isEmpty() {
        return top == 0;
    }

    private void grow() {
        int[] larger = new int[2 * top];
        int i = 0;
        while (i < top) {
            larger[i] = items[i];
            i = i + 1;
        }
        this.items = larger;
    }
}
