// Dining philosophers in C: a monitor lets one eat only while neither neighbour does.
#define N 5
#define LEFT(i) (((i) + N - 1) % N)
#define RIGHT(i) (((i) + 1) % N)

enum State { thinking, hungry, eating };

monitor table {
  export pickUp, putDown;
  State state[N];
  condition served[N];

  void serve(int i) {
    if (state[i] == hungry && state[LEFT(i)] != eating && state[RIGHT(i)] != eating) {
      state[i] = eating;
      signalc(served[i]);
    }
  }

  void pickUp(int i) {
    state[i] = hungry;
    serve(i);
    if (state[i] != eating) waitc(served[i]);
  }

  void putDown(int i) {
    state[i] = thinking;
    serve(LEFT(i));
    serve(RIGHT(i));
  }
}

section fork[N];

void philosopher(int i) {
  table.pickUp(i);
  critical(fork[i]) critical(fork[RIGHT(i)]) cout << i << " eats" << endl;
  table.putDown(i);
}

terminates;

int main() {
  cobegin {
    for (int i = 0; i < N; i++) philosopher(i);
  }
}
