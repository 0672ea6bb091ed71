/* Pascal's { comments }, with a start condition. */
%x COMMENT
%%
[ \t\r\n]+          ;
[A-Za-z0-9]+        return WORD;
":="|[;.]           return SYMBOL;
"{"                 BEGIN(COMMENT);
<COMMENT>"}"        BEGIN(INITIAL);
<COMMENT>"{"        warning("possible unclosed comment");
<COMMENT>[^{}]+     ;
<COMMENT><<EOF>>    { error("runaway comment"); yyterminate(); }
