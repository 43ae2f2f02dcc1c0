// fails: no-deadlock
//<< printing
  wait(printer);
  wait(disk);
//>>
//<< copying
  wait(scanner);
  wait(printer);
//>>
//<< scanning
  wait(disk);
  wait(scanner);
//>>
