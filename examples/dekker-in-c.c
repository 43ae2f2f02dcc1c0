// Dekker's algorithm in C: two processes take turns only when both want in.
bool wants[2];
int turn;

void contender(int me) {
  int other = 1 - me;
  while (true) {
    noncritical;
    wants[me] = true;
    while (wants[other])
      if (turn == other) {
        // Leave out the next line, and press Check.
        wants[me] = false;
        while (turn == other) ;
        wants[me] = true;
      }
    critical cout << me << " is inside" << endl;
    turn = other;
    wants[me] = false;
  }
}

int main() {
  cobegin { contender(0); contender(1); }
}
