program Tea;
var hot, cup: boolean;

//<< declarations
{ Declare what you need here. }
//>>

procedure boil;
begin
  hot := true;
  //<< boiled
  { The water is hot. }
  //>>
end;

procedure fetch;
begin
  cup := true;
  //<< fetched
  { The cup is there. }
  //>>
end;

procedure pour;
begin
  //<< before pouring
  { Before pouring. }
  //>>
  assert(hot and cup)
end;

terminates;

begin
  cobegin boil; fetch; pour coend
end.
