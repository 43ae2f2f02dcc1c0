// The sleeping barber in C: customers take a chair if there is one, and otherwise leave.
#define CHAIRS 2
#define CUSTOMERS 4

semaphore customers, barberReady;
binarysem mutex = 1;
int waiting;

invariant(waiting <= CHAIRS);
terminates;

void barber() {
  while (true) {
    wait(customers);
    wait(mutex);
    waiting--;
    signal(mutex);
    signal(barberReady);
  }
}

void customer(int id) {
  wait(mutex);
  if (waiting == CHAIRS) {
    cout << id << " finds no chair" << endl;
    signal(mutex);
    return;
  }
  waiting++;
  signal(mutex);
  signal(customers);
  wait(barberReady);
  cout << id << " gets a haircut" << endl;
}

int main() {
  cobegin {
    daemon barber();
    for (int id = 1; id <= CUSTOMERS; id++) customer(id);
  }
}
