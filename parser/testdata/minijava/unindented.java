class A {
void f() {
while (a) {
x = 1;
}
//> 2 missing-token: missing '}': a '{' is never closed
void g() {
        x = 1;
  if (a) {
x = 2;
            }
    y = ;
//> 8 missing-token: expected an expression after '='
}
}
