if ((key))
  print total;
else
  print left;
