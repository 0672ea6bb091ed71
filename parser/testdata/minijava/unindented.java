class A {
void f() {
while (a) {
x = 1;
}
void g() {
        x = 1;
  if (a) {
x = 2;
            }
    y = ;
}
}
