// There is no null, so a list ends in an object of the base class.
class LinkedList {
    public static void main(String[] args) {
        System.out.println(new List().add(3).add(5).add(8).reverseOnto(new List()).sum());
    }
}

class List {
    public List add(int value) {
        return new Cell().init(value, this);
    }

    public int sum() {
        return 0;
    }

    public boolean contains(int value) {
        return false;
    }

    public List reverseOnto(List done) {
        return done;
    }
}

class Cell extends List {
    int head;
    List tail;

    public List init(int value, List rest) {
        head = value;
        tail = rest;
        return this;
    }

    public int sum() {
        return head + tail.sum();
    }

    public boolean contains(int value) {
        boolean found;
        if (!(value < head) && !(head < value))
            found = true;
        else
            found = tail.contains(value);
        return found;
    }

    public List reverseOnto(List done) {
        return tail.reverseOnto(done.add(head));
    }
}
