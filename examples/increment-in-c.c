// Broken (assertion): in C, count++ looks like one step, but it is three.
int count;

void visitor() {
  for (int i = 0; i < 3; i++)
    count++; // Put `atomic` before this, and press Check.
}

int main() {
  cobegin { visitor(); visitor(); }
  cout << "counted " << count << " of 6" << endl;
  assert(count == 6);
}
