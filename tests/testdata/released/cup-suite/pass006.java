print left+value+first;
