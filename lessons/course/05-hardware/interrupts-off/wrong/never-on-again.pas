// fails: possible
//<< before
  disable_interrupts;
//>>
