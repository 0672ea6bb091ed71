/* Anchors, trailing context and conditions, in a form that flex compiles too. */
%option noyywrap
%s LOUD
%x QUOTE
pair    ab|ba
%%
^a+                 return 1;
b+$                 return 2;
{pair}{2,3}         return 3;
a+/c+d              return 4;
[[:upper:]]+/"("    return 5;
"!"                 { BEGIN(LOUD); return 6; }
<LOUD>[a-d]{2}      { BEGIN(INITIAL); return 7; }
\'                  BEGIN(QUOTE);
<QUOTE>{
    [^'\n]*         return 8;
    \'              BEGIN(INITIAL);
}
<*>\n               |
<*>" "              ;
.                   return 9;
