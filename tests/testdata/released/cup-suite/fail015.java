depth = (10 * item + 12);
if (key)
  if ((42))
    print ((total) < 64);
print _size ;
