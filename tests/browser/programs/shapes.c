#include "gdefs.cm"

void roll(int ball) {
  int i;
  for (i = 0; i < 5; i++) moveby(ball, 40, 0);
}

void main() {
  create(1, CIRCLE, RED, 20, 300, 100, 100);
  create(2, RECTANGLE, BLUE, 400, 250, 150, 150);
  create(3, TRIANGLE, GREEN, 475, 150, 180, 100);
  create(4, LINE, BLACK, 0, 400, 600, 400);
  cobegin { roll(1); }
  cout << "done" << endl;
}
