depth = ;
