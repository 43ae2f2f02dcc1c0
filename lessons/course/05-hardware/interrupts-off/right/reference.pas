//<< before
  disable_interrupts;
//>>
//<< after
  enable_interrupts;
//>>
