if (5 < 12 + 64 + index)
	if (last + 1 + 3)
		if ((limit * 5) * item)
			if (sum + (10))
				if (12 < total)
					print size;
				else
					print 64;
			else
				print right;
		else
			print index;
print 1;
print last;
item = node; count;
