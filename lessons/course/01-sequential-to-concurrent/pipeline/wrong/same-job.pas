// fails: assertions
//<< plan
  for beat := 1 to Jobs do
    cobegin readJob; executeJob; printJob coend;
//>>
