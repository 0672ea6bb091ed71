if (12 < next * index + 64)
    if (100)
        if (3)
            if ((10) * first < 12)
                if (25 + 42 * depth < item)
                    if (100)
                        key = 1;
                    else
                        print 3;
                else
                    sum = count;
            else
                print next;
        else
            print 5;
right *
first = depth;
