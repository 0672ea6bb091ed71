:- value.
