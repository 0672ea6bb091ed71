last :- 7 = Total.
