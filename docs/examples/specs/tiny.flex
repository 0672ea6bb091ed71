/* A JFlex spec, as Java courses write them. */
import java.io.*;

%%

%class Tiny
%unicode
%ignorecase
%type String
%state STRING, NESTED

%{
  private int depth = 0;
  private String symbol(sym kind, Object value) { return kind.name(); }
  enum sym { IF, ID, INTEGER, STRING, LABEL, SHOUT, OTHER }
%}

LineEnd    = \r | \n | \r\n
Comment    = "/*" ~"*/"   // up to the first closer
           | "//" [^\r\n]*
Identifier = [:jletter:] [:jletterdigit:]*

%%

<YYINITIAL> {
  "if"                  { return symbol(sym.IF, null); }
  {Identifier} / ":"    { return symbol(sym.LABEL, yytext()); }
  {Identifier}          { return symbol(sym.ID, yytext()); }
  0 | [1-9] [0-9]*      { return symbol(sym.INTEGER, yytext()); }
  "<" !([^]* ">" [^]* | "") ">" $ { return symbol(sym.SHOUT, null); }
  "(*"                  { depth = 1; yybegin(NESTED); }
  \"                    { yybegin(STRING); }
  {Comment} | {LineEnd} |
  [\s--[\u00A0]]        { /* ignore */ }
  "+" | "-"             { return yytext(); }
}

<STRING> [^\"]* \"      { yybegin(YYINITIAL); yypushback(0); return symbol(sym.STRING, null); }

<NESTED> {
  "(*"                  { depth++; }
  "*)"                  { if (--depth == 0) yybegin(YYINITIAL); }
  [^]                   { }
}

[^]                     { return symbol(sym.OTHER, null); }
