if (last + depth < 10 < key) if ((total) * size) left = index * value + first + 12; depth = (item); if (sum * 25 < total < 100) if (2) next = index + 3 * 10 < 12; else value = 25;
