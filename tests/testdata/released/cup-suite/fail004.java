if left value)
	print limit;
else
	print depth;
