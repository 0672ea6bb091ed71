// --dialect=appel,call-statements,field-access,divide,throws,casts
class Bank {
    public static void main(String[] args) throws java.io.IOException {
        System.out.write(new Account().open(130));
    }
}

class Account {
    int balance;
    Account partner;

    public int open(int amount) throws Refusal {
        balance = amount;
        partner = new Account();
        partner.deposit(amount / 2);
        return partner.balance;
    }

    public int deposit(int amount) {
        if (amount < 0) {
            System.out.print((char) 63);
        } else {
            balance = balance + amount;
        }
        return balance;
    }

    public int share(int[] weights, int i) {
        while (i < weights.length && 0 < partner.balance) {
            this.deposit(partner.balance / weights[i]);
            i = i + 1;
        }
        return (int) balance;
    }
}
