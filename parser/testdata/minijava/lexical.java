class A {
    void f() {
        System.out.println("hello);
//> 28 runaway-string: this string has no closing quote
        f("a, b); // comment
//> 11 runaway-string: this string has no closing quote
        s = "open;
//> 13 runaway-string: this string has no closing quote
        f(hello world");
//> 22 runaway-string: this quote has no partner
        f("a + b + "c");
//> 22 runaway-string: this quote has no partner
        x = 3";
//> 14 runaway-string: this quote has no partner
        int for$tnight = 1;
//> 16 illegal-character: illegal character '$'
        whi$le (a) { }
//> 12 illegal-character: illegal character '$'
        int _x = 1;
//> 13 unsupported: no names that start with '_'
        int résumé = 1;
//> 14 illegal-character: illegal character 'é' (U+00E9)
        f(“pasted text”);
//> 11 illegal-character: illegal character '“' (a curly quote, as pasted from a PDF)
        f("half”);
//> 11 runaway-string: this string has no closing quote
        f('single quotes');
//> 11 illegal-character: a string cannot stand between single quotes
        x = a – b;
//> 15 illegal-character: illegal character '–' (U+2013, an en dash)
        x = 1 # 2 # 3;
//> 15 illegal-character: illegal character '#'
//> 19 illegal-character: illegal character '#'
        x = $;
//> 13 illegal-character: illegal character '$'
        int y = 1;
//> 12 illegal-character: illegal character U+00A0 (a no-break space)
        x = a ≤ b;
//> 15 illegal-character: no '≤' operator
        f("bad \q escape");
//> 16 bad-escape: unknown escape '\q' in a string
        if (a | b) { }
//> 15 illegal-character: a single '|' is not an operator in this language
        x = 1；
//> 14 illegal-character: illegal character '；' (U+FF1B, a full-width character)
    }
}
