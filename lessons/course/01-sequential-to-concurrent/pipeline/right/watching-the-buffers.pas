//<< plan
  cobegin
    while loaded < Jobs do
      if loaded - executed < 2 then readJob;
    while executed < Jobs do
      if (executed < loaded) and (executed - printed < 2) then executeJob;
    while printed < Jobs do
      if printed < executed then printJob
  coend;
//>>
