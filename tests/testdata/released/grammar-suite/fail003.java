left(` ).
