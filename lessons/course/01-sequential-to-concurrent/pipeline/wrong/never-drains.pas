// fails: assertions
//<< plan
  for beat := 1 to Jobs do
    cobegin
      readJob;
      if beat >= 2 then executeJob;
      if beat >= 3 then printJob
    coend;
//>>
