% Who comes from whom.
parent(ada, bea).
parent(bea, cyd).
parent(bea, dov).
born(ada, 1950).
born(bea, 1975).

ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).
sibling(X, Y) :- parent(P, X), parent(P, Y), not same(X, Y).
older(X, Y) :- born(X, A), born(Y, B), A < B.
same(X, Y) :- X = Y.

member(X, [X | _]).
member(X, [_ | Rest]) :- member(X, Rest).

?- ancestor(ada, Who), not member(Who, [bea]).
