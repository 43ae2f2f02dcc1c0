//<< plan
  for beat := 1 to Jobs + 2 do
    cobegin
      if beat <= Jobs then readJob;
      if (beat >= 2) and (beat <= Jobs + 1) then executeJob;
      if beat >= 3 then printJob
    coend;
//>>
