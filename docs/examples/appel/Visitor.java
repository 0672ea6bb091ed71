// Works out 2 + 3 * 4 by visiting its tree.
class Visitor {
    public static void main(String[] args) {
        System.out.println(new Builder().example().accept(new Evaluator()));
    }
}

class Builder {
    public Term example() {
        Term product;
        product = new Pair().init(true, new Number().init(3), new Number().init(4));
        return new Pair().init(false, new Number().init(2), product);
    }
}

class Term {
    public int accept(Evaluator visitor) {
        return 0;
    }
}

class Number extends Term {
    int value;

    public Term init(int n) {
        value = n;
        return this;
    }

    public int accept(Evaluator visitor) {
        return visitor.visitNumber(value);
    }
}

class Pair extends Term {
    boolean multiplies;
    Term left;
    Term right;

    public Term init(boolean isProduct, Term first, Term second) {
        multiplies = isProduct;
        left = first;
        right = second;
        return this;
    }

    public int accept(Evaluator visitor) {
        return visitor.visitPair(multiplies, left, right);
    }
}

class Evaluator {
    public int visitNumber(int value) {
        return value;
    }

    public int visitPair(boolean multiplies, Term left, Term right) {
        int result;
        if (multiplies) {
            result = left.accept(this) * right.accept(this);
        } else {
            result = left.accept(this) + right.accept(this);
        }
        return result;
    }
}
