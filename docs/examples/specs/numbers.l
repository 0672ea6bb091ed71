/* Longest match and backing up: try 10.50, 10..50, 12.3e+q and ifa. */
digits      [0-9]+
%%
[ \t\r\n]+                                  ;
if                                          return IF;
[a-z][a-z0-9]*                              return ID;
{digits}                                    return INTEGER;
{digits}"."{digits}(e[+-]?{digits})?        return REAL;
".."                                        return RANGE;
"+"                                         return PLUS;
