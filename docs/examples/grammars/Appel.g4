// The textbook's MiniJava, for ANTLR.
grammar Appel;

program : mainClass otherClass* EOF ;
mainClass : 'class' NAME '{' 'public' 'static' 'void' 'main' '(' 'String' '[' ']' NAME ')' '{' statement '}' '}' ;
otherClass : 'class' NAME ('extends' NAME)? '{' variable* method* '}' ;
variable : type NAME ';' ;
method : 'public' type NAME '(' (type NAME (',' type NAME)*)? ')' '{' variable* statement* 'return' expression ';' '}' ;
type : 'int' ('[' ']')? | 'boolean' | NAME ;
statement
  : '{' statement* '}'
  | 'if' '(' expression ')' statement 'else' statement
  | 'while' '(' expression ')' statement
  | 'System.out.println' '(' expression ')' ';'
  | NAME ('[' expression ']')? '=' expression ';' ;
expression
  : expression ('[' expression ']' | '.' 'length' | '.' NAME '(' (expression (',' expression)*)? ')')
  | '!' expression
  | expression '*' expression
  | expression ('+' | '-') expression
  | expression '<' expression
  | expression '&&' expression
  | 'new' ('int' '[' expression ']' | NAME '(' ')')
  | '(' expression ')'
  | NUMBER | 'true' | 'false' | NAME | 'this' ;

NAME : [A-Za-z] [A-Za-z0-9_]* ;
NUMBER : [0-9]+ ;
COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> skip ;
BLANK : [ \t\r\n]+ -> skip ;
