program gcd;
var a, b: integer;
begin { Euclid's way }
  a := 84;
  b := $24;
  while not a = b do
    if a <= b then b := b - a else a := a - b;
  write('that''s it')
end.
