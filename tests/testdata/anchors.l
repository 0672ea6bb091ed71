/* Definitions that flex pastes in without parentheses. */
last    a+$
first   ^b
sign    c|$
name    {sign}d
%%
{last}    return LAST;
{first}a  return FIRST;
{name}    return NAME;
d{sign}b  return MIXED;
.|\n      return OTHER;
