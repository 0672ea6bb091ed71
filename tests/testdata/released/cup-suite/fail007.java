print % total;
