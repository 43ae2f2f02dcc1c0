//<< plan
  readJob;
  cobegin readJob; executeJob coend;
  for beat := 3 to Jobs do
    cobegin readJob; executeJob; printJob coend;
  cobegin executeJob; printJob coend;
  printJob;
//>>
