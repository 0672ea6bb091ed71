/* The scanner for appel.y. */
%option noyywrap
%{
#include "appel.tab.h"
%}
%%
class                   return CLASS;
public                  return PUBLIC;
static                  return STATIC;
void                    return VOID;
main                    return MAIN;
String                  return STRING;
extends                 return EXTENDS;
return                  return RETURN;
int                     return INT;
boolean                 return BOOLEAN;
if                      return IF;
else                    return ELSE;
while                   return WHILE;
"System.out.println"    return PRINT;
length                  return LENGTH;
true                    return TRUE;
false                   return FALSE;
this                    return THIS;
new                     return NEW;
"&&"                    return AND;
[A-Za-z][A-Za-z0-9_]*   return NAME;
[0-9]+                  return NUMBER;
"//".*
"/*"([^*]|"*"+[^*/])*"*"+"/"
[ \t\r\n]+
.                       return yytext[0];
