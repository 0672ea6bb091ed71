/* A runaway string is an error token: it is reported, and repaired into a string. */
body        ([^"\\\r\n]|\\.)*
%%
[ \t\r\n]+          ;
[a-z]+              return WORD;
\"{body}\"          return STRING;
\"{body}\\?         { error("runaway string"); return STRING; }
