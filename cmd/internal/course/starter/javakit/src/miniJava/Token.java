package miniJava;

/** One word or symbol of a program. */
public record Token(TokenKind kind, String spelling, Position position) { }
