package school.hw1;
import java.util.*;
import static java.lang.Math.max;
public class A extends B implements C, D {
    static private int order;
    protected int guarded;
    private final int constant;
    int size = 3;
    int[] table = {1, 2};
    int x, y;
    boolean[] flags;
    int[][] grid;
    int old[];
    List<String> names;
    java.util.Map map;
    A(int n) { size = n; }
    public A() { }
    @Override
    public int hash() { return 1; }
    void risky() throws IOException, Other { }
    void many(int... values) { }
    void frozen(final int n) { }
    void bodiless();
    static { size = 1; }
    class Inner { int z; }
    <T> void generic(T t) { }
    public static void main(String args[]) { }
    public untyped() { }
    size = 4;
}
interface Shape { int area(); }
enum Colour { RED, GREEN }
record Point(int x, int y) { }
abstract class Box<T> { }
void stray() { }
class Last { };
