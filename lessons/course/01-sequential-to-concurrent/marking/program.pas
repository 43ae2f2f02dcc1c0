program Marking;
const Papers = 3;
var
  desks: section := Papers;
  marked: array[1..Papers] of boolean;
  published: boolean;

procedure mark(paper: integer);
begin
  assert(not marked[paper]);
  critical(desks) writeln('Marking paper ', paper);
  marked[paper] := true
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

possible inside(desks) = Papers;
terminates;

begin
  //<< plan
  for k := 1 to Papers do mark(k);
  publish;
  //>>
  assert(published)
end.
