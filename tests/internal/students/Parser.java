package miniJava.syntax;

import java.util.*;
import java.util.regex.*;

/** Judges comp520 programs. Bugs.java, which each made-up student has, says what it gets wrong. */
public class Parser {
    public static class Rejection extends RuntimeException {}

    private static final Pattern TOKEN = Pattern.compile(
        "[ \\t\\r\\n]+|//[^\\r\\n]*|/\\*.*?\\*/|(/\\*)|([A-Za-z]\\w*|\\d+(?:\\.\\d+)?|[<>=!]=|&&|\\|\\||[-+*/<>=!(){}\\[\\];,.])", Pattern.DOTALL);
    private static final List<String> KEYWORDS = List.of("class public private static void int boolean this return if else while true false new".split(" "));
    private static final List<String> OPERATORS = List.of("|| && == != < <= > >= + - * /".split(" "));
    private static int filesRead;

    private final List<String> tokens = new ArrayList<>();
    private int at;

    public Parser(String text) {
        require(filesRead++ == 0); // As many real ones do, it relies on its static fields being fresh.
        for (Matcher m = TOKEN.matcher(text); at < text.length(); at = m.end()) {
            require(m.region(at, text.length()).lookingAt() && m.group(1) == null);
            String word = m.group(2);
            if (word != null) {
                boolean isName = Character.isLetter(word.charAt(0)) && !KEYWORDS.contains(word);
                tokens.add(isName ? "id" : word.matches("\\d+") ? "integer" : word);
            }
        }
        at = 0;
        tokens.addAll(List.of("eot", "eot", "eot"));
    }

    private static void require(boolean condition) {
        if (!condition) throw new Rejection();
    }

    private boolean is(int ahead, String kind) { return tokens.get(at + ahead).equals(kind); }

    private boolean got(String kind) {
        if (!is(0, kind)) return false;
        at++;
        return true;
    }

    private void want(String... kinds) {
        for (String kind : kinds) require(got(kind));
    }

    public void program() {
        while (got("class")) {
            want("id", "{");
            while (!got("}")) member();
        }
        require(is(0, "eot") || Bugs.has("ignores what follows the last class"));
    }

    private void member() {
        if (!got("public")) got("private");
        got("static");
        boolean isVoid = got("void");
        if (!isVoid) type();
        want("id");
        if (!isVoid && got(";")) return;
        want("(");
        if (!is(0, ")")) do { type(); want("id"); } while (got(","));
        want(")", "{");
        while (!got("}")) statement();
    }

    private void type() {
        if (got("boolean")) return;
        require(got("int") || got("id"));
        if (got("[")) want("]");
    }

    private void statement() {
        if (got("{")) {
            while (!got("}")) statement();
        } else if (is(0, "if") || is(0, "while")) {
            boolean isIf = got("if") || !got("while");
            want("(");
            expression();
            want(")");
            statement();
            if (isIf && got("else")) statement();
        } else {
            if (got("return")) {
                if (!is(0, ";") || Bugs.has("needs a value after return")) expression();
            } else if (is(0, "int") || is(0, "boolean") || is(0, "id") && (is(1, "id") || is(1, "[") && is(2, "]"))) {
                type();
                want("id", "=");
                expression();
            } else if (!reference()) {
                want("=");
                expression();
            }
            want(";");
        }
    }

    /** Returns whether it was a call. */
    private boolean reference() {
        require(got("this") || got("id"));
        while (got(".")) want("id");
        if (got("[")) {
            expression();
            want("]");
        } else if (got("(")) {
            if (!is(0, ")")) do expression(); while (got(","));
            want(")");
            return true;
        }
        return false;
    }

    private void expression() {
        for (operand(); OPERATORS.contains(tokens.get(at)); operand()) {
            if (is(0, "||") && Bugs.has("crashes on ||")) throw new IllegalStateException("no such operator");
            at++;
        }
    }

    private void operand() {
        if (got("-") || got("!")) {
            operand();
        } else if (got("(")) {
            expression();
            want(")");
        } else if (got("new")) {
            while (is(0, "boolean") && Bugs.has("loops")) Thread.onSpinWait();
            boolean isClass = got("id");
            require(isClass || got("int"));
            if (isClass && got("(")) {
                want(")");
            } else {
                want("[");
                expression();
                want("]");
            }
        } else if (!got("integer") && !got("true") && !got("false")) {
            reference();
        }
    }
}
