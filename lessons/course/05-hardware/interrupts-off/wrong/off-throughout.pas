// fails: possible
//<< start
  disable_interrupts;
//>>
//<< finish
  enable_interrupts;
//>>
