// fails: hidden, assertions
//<< plan
  readJob;
  cobegin readJob; executeJob coend;
  cobegin readJob; executeJob; printJob coend;
  cobegin executeJob; printJob coend;
  printJob;
//>>
