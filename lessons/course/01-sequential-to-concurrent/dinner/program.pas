program Dinner;
type Job = (chop, fry, boil, steam, serve);
var busy, done: array[Job] of boolean;

procedure perform(it: Job);
begin
  assert(not busy[it] and not done[it]);
  if it = fry then assert(done[chop]);
  if it = steam then assert(done[boil]);
  if it = serve then assert(done[fry] and done[steam]);
  busy[it] := true;
  writeln(it);
  done[it] := true;
  busy[it] := false
end;

procedure plan;
begin
  //<< plan
  perform(chop);
  perform(fry);
  perform(boil);
  perform(steam);
  perform(serve)
  //>>
end;

possible busy[chop] and busy[boil];
possible busy[chop] and busy[steam];
possible busy[fry] and busy[boil];
possible busy[fry] and busy[steam];
terminates;

begin
  plan;
  assert(done[serve])
end.
