/* The textbook's MiniJava, for bison. Its scanner is appel.l. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
%}
%token CLASS PUBLIC STATIC VOID MAIN STRING EXTENDS RETURN INT BOOLEAN IF ELSE WHILE PRINT
%token LENGTH TRUE FALSE THIS NEW AND NAME NUMBER
%left AND
%left '<'
%left '+' '-'
%left '*'
%precedence '!'
%precedence '.' '['
%%
program: main classes ;
main: CLASS NAME '{' PUBLIC STATIC VOID MAIN '(' STRING '[' ']' NAME ')' '{' statement '}' '}' ;
classes: %empty | classes CLASS NAME parent '{' variables methods '}' ;
parent: %empty | EXTENDS NAME ;
variables: %empty | variables type NAME ';' ;
methods: %empty | methods PUBLIC type NAME '(' parameters ')' '{' variables statements RETURN expression ';' '}' ;
parameters: %empty | some_parameters ;
some_parameters: type NAME | some_parameters ',' type NAME ;
type: INT | INT '[' ']' | BOOLEAN | NAME ;
statements: %empty | statement statements ;
statement: '{' statements '}'
  | IF '(' expression ')' statement ELSE statement
  | WHILE '(' expression ')' statement
  | PRINT '(' expression ')' ';'
  | NAME '=' expression ';'
  | NAME '[' expression ']' '=' expression ';' ;
expression: expression AND expression | expression '<' expression
  | expression '+' expression | expression '-' expression | expression '*' expression
  | expression '[' expression ']' | expression '.' LENGTH | expression '.' NAME '(' arguments ')'
  | NEW INT '[' expression ']' | NEW NAME '(' ')' | '!' expression | '(' expression ')'
  | NUMBER | TRUE | FALSE | NAME | THIS ;
arguments: %empty | some_arguments ;
some_arguments: expression | some_arguments ',' expression ;
%%
int main(void) { return yyparse(); }
