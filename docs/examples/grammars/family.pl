% Who comes from whom.
parent(ada, bea).
parent(bea, cyd).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).
member(X, [X | _]).
?- ancestor(ada, Who), not member(Who, [bea]).
