print last < item + node;
print sum + total < size;
print left + value + limit;
