if (total)
    if ((next * index) < first)
        if (depth < 1 * 2)
            node = 3;
        else
            print 5;
print key;
print 10;
print 12;
print 42;
print 64;
print 100;
print sum;
print 2;
print 3;
print 5;
print count;
print 0 0 ;
