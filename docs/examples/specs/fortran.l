/* Trailing context: DO10J=1,100 is a loop, but DO10J=1.100 is an assignment. */
word        [A-Z0-9]+
%%
[ \t\r\n]+              ;
^DO/{word}={word},      return DO;
[A-Z][A-Z0-9]*          return ID;
[0-9]+                  return INTEGER;
[0-9]+"."[0-9]+         return REAL;
"="                     return EQUALS;
","                     return COMMA;
