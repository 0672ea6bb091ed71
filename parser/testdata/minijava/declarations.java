package school.hw1;
//> 1 unsupported: no 'package' declaration
import java.util.*;
//> 1 unsupported: no 'import'
import static java.lang.Math.max;
//> 1 unsupported: no 'import static'
public class A extends B implements C, D {
//> 1 unsupported: no 'public class'
//> 16 unsupported: no inheritance ('extends')
//> 26 unsupported: no interfaces ('implements')
    static private int order;
//> 5 unsupported: 'static' must come after 'private'
    protected int guarded;
//> 5 unsupported: no 'protected' modifier
    private final int constant;
//> 13 unsupported: no 'final' modifier
    int size = 3;
//> 14 unsupported: no field initialisers
    int[] table = {1, 2};
//> 17 unsupported: no field initialisers
//> 19 unsupported: no array initialisers ('{...}')
    int x, y;
//> 10 unsupported: no declarations of several variables at once
    boolean[] flags;
//> 5 unsupported: no boolean arrays ('boolean[]')
    int[][] grid;
//> 5 unsupported: no arrays of arrays ('[][]')
    int old[];
//> 12 unsupported: no '[]' after a variable's name
    List<String> names;
//> 9 unsupported: no generics ('<...>')
    java.util.Map map;
//> 5 unsupported: no qualified class names
    A(int n) { size = n; }
//> 5 unsupported: no constructors
    public A() { }
//> 12 unsupported: no constructors
    @Override
//> 5 illegal-character: no annotations
    public int hash() { return 1; }
    void risky() throws IOException, Other { }
//> 18 unsupported: no exceptions ('throws')
    void many(int... values) { }
//> 18 unsupported: no variable arguments ('...')
    void frozen(final int n) { }
//> 17 unsupported: no 'final' modifier
    void bodiless();
//> 20 unsupported: no methods without a body
    static { size = 1; }
//> 5 unsupported: no initialiser blocks
    class Inner { int z; }
//> 5 unsupported: no nested classes
    <T> void generic(T t) { }
//> 5 unsupported: no generics ('<...>')
    public static void main(String args[]) { }
//> 40 unsupported: no '[]' after a variable's name
    public untyped() { }
//> 12 missing-token: method 'untyped' has no return type
    size = 4;
//> 5 unexpected-token: a statement must be inside a method
}
interface Shape { int area(); }
//> 1 unsupported: no 'interface'
enum Colour { RED, GREEN }
//> 1 unsupported: no 'enum'
record Point(int x, int y) { }
//> 1 unsupported: no 'record'
abstract class Box<T> { }
//> 1 unsupported: no 'abstract class'
//> 19 unsupported: no generics ('<...>')
void stray() { }
//> 1 unexpected-token: a method must be inside a class
class Last { };
//> 15 unexpected-token: unexpected ';' after '}'
class Next { }
int late;
//> 1 unexpected-token: a field must be inside a class
