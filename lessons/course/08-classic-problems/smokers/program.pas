program Smokers;
const Rounds = 2;
type Thing = 0..2;  { tobacco, paper, match }
var
  table: array[Thing] of boolean;
  smoked, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure supplier;
var round, missing, t: integer;
begin
  for round := 1 to Rounds do
  begin
    missing := random(3);
    //<< before laying
    { Before laying the table. }
    //>>
    atomic
    begin
      assert(smoked = round - 1);
      for t := 0 to 2 do table[t] := t <> missing
    end;
    //<< after laying
    { After laying it. }
    //>>
  end
end;

procedure smoker(own: Thing);
var t: integer;
begin
  while true do
  begin
    //<< before smoking
    { Before smoking. }
    //>>
    atomic
    begin
      for t := 0 to 2 do
      begin
        assert(table[t] = (t <> own));
        table[t] := false
      end;
      smoked := smoked + 1
    end;
    //<< after smoking
    { After smoking. }
    //>>
  end
end;

terminates;

begin
  cobegin
    supplier;
    for i := 0 to 2 do daemon smoker(i)
  coend;
  assert(smoked = Rounds)
end.
