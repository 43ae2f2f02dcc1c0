// fails: assertions
//<< before
  disable_interrupts;
  enable_interrupts;
//>>
