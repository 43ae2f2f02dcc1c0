// fails: assertions
//<< scanning
  wait(scanner);
//>>
