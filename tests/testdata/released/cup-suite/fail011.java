if (right)
	print index;
else
