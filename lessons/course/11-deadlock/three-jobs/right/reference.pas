//<< scanning
  wait(disk);
  wait(scanner);
//>>
