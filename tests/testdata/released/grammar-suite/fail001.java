next,first.
