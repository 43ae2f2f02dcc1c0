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
  for paper := 1 to Papers do assert(marked[paper]);
  published := true
end;

//<< variables
var k: integer;
//>>

possible onDesks = Papers;
terminates;

begin
  //<< plan
  for k := 1 to Papers do mark(k);
  publish;
  //>>
  assert(published)
end.
