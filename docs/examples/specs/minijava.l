/* The tokens of the default dialect: the same as the hand-written scanner's. */
%x COMMENT

letter      [A-Za-z]
digit       [0-9]
inString    [^"\\\r\n]
escape      \\[btnfr"'\\]
anyEscape   \\[^\r\n]
illegal     [^A-Za-z0-9 \t\r\n()\[\]{};,.+*/=!<>&|"-]

%%

[ \t\r\n]+          |
"//"[^\r\n]*        ;
"/*"                BEGIN(COMMENT);
<COMMENT>{
    "*/"            BEGIN(INITIAL);
    [^*]+|"*"       ;
    <<EOF>>         { error("this comment is never closed"); yyterminate(); }
}

class               return "class";
public              return "public";
private             return "private";
static              return "static";
void                return "void";
int                 return "int";
boolean             return "boolean";
this                return "this";
return              return "return";
if                  return "if";
else                return "else";
while               return "while";
true                return "true";
false               return "false";
new                 return "new";
null                return "null";

"||"                return "||";
"&&"                return "&&";
"=="                return "==";
"!="                return "!=";
"<"                 return "<";
"<="                return "<=";
">"                 return ">";
">="                return ">=";
"+"                 return "+";
"-"                 return "-";
"*"                 return "*";
"/"                 return "/";
"!"                 return "!";
"("                 return "(";
")"                 return ")";
"["                 return "[";
"]"                 return "]";
"{"                 return "{";
"}"                 return "}";
";"                 return ";";
","                 return ",";
"."                 return ".";
"="                 return "=";

{letter}({letter}|{digit}|_)*       return identifier;
{digit}+                            return integer;
{digit}+"."{digit}+                 return real;
\"({inString}|{escape})*\"          return string;

    /* Error tokens: each is reported, and then repaired. */
\"({inString}|{anyEscape})*\"       { error("unknown escape in a string"); return string; }
\"({inString}|{anyEscape})*\\?      { error("this string has no closing quote"); return string; }
"&"                                 { error("write '&&'"); return "&&"; }
"|"                                 { error("write '||'"); return "||"; }
{illegal}+                          error("illegal character");
