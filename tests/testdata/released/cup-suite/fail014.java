print # note
depth;
