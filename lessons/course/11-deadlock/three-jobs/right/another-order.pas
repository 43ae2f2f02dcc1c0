//<< printing
  wait(printer);
  wait(disk);
//>>
