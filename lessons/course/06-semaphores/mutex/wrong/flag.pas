// fails: assertions
//<< declarations
var busy: boolean;
//>>
//<< before
  while busy do ;
  busy := true;
//>>
//<< after
  busy := false;
//>>
