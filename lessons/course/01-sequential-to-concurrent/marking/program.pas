program Marking;
const Papers = 3;
var
  onDesks: integer;
  marked: array[1..Papers] of boolean;
  published: boolean;

procedure mark(paper: integer);
begin
  assert(not marked[paper]);
  atomic onDesks := onDesks + 1;
  marked[paper] := true;
  atomic onDesks := onDesks - 1
end;

procedure publish;
var paper: integer;
begin
  assert(not published);
  for paper := 1 to Papers do assert(marked[paper]);
  published := true
end;

procedure plan;
//<< variables
var k: integer;
//>>
begin
  //<< plan
  for k := 1 to Papers do mark(k);
  publish
  //>>
end;

possible onDesks = Papers;
terminates;

begin
  plan;
  assert(published)
end.
