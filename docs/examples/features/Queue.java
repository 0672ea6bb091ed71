// --dialect=appel,bare-main,main-body,void,return-anywhere,locals-anywhere,optional-else,call-statements,bare-calls,object-arrays,remainder,equal,greater,or
class Main {
    public static void main() {
        Ring ring;
        ring = new Ring();
        ring.open(8);
        int served;
        served = ring.take().number();
        System.out.println(served);
    }
}

class Ring {
    Ticket[] slots;
    int first;
    int count;

    public void open(int size) {
        slots = new Ticket[size];
        put(new Ticket());
    }

    public void put(Ticket ticket) {
        if (count == slots.length || count > 99)
            return;
        int last;
        last = (first + count) % slots.length;
        slots[last] = ticket;
        count = count + 1;
    }

    public Ticket take() {
        if (count == 0) {
            return new Ticket();
        }
        first = (first + 1) % slots.length;
        count = count - 1;
        return slots[first];
    }
}
