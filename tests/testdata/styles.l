/* Actions in the styles that students write them, in a form that flex compiles too. */
%{
#include <string.h>
#define TOK(k) return k
#define NAMED(k) return T_##k;
#define ENTER(s) do { BEGIN(s); } while (0)
#define LONGEST 3
static int depth, caller = 0;
static int create_token(int kind) { return kind; }
%}
%option noyywrap stack caseless caseful
%x COMMENT STRING LIST
name    [a-z]{-}[xy]
%%
(?i:if)             TOK(T_IF);
    "λ"|ε           { NAMED(GREEK) }
[-+]                { if (*yytext == '+') return T_PLUS; else return T_MINUS; }
{name}+             {
#ifdef NEVER
                      return T_WRONG;
#else
                      if (!strcmp(yytext, "ab")) return create_token(T_AB);
                      return yyleng > LONGEST ? T_LONG : T_ID;
#endif
                    }
[0-9]{1,3}          { if (atoi(yytext) >= 200) return (T_BIG); return T_NUMBER; }
[<>]=?              switch (yytext[0]) { case '<': return T_LESS; default: break; } return T_MORE;
xy+                 { yyless(1); return T_X; }
<INITIAL,LIST>"(*"  { depth = 1; caller = YY_START; ENTER(COMMENT); }
<COMMENT>"(*"       depth++;
<COMMENT>"*)"       if (--depth == 0) BEGIN(caller);
<COMMENT>(?s:.)     ;
\"                  { yymore(); BEGIN STRING; }
<STRING>[^"]        yymore();
<STRING>\"          { BEGIN(INITIAL); return T_STRING; }
<INITIAL,LIST>"["   { yy_push_state(LIST); return T_OPEN; }
<LIST>"]"           { yy_pop_state(); return T_SHUT; }
<LIST>[\x80-\xff]+  |
<LIST>.|\n          return T_ITEM;
<<eof>>             yyterminate();
[ \n]               ;
.                   return yytext[0];
