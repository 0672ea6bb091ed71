if (item)
	if (sum)
		print count;
	else
		print total;
else
	print next;
