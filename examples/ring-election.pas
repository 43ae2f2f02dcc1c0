{ Chang and Roberts's election: nodes send straight to a neighbour, and the highest number wins. }
program RingElection;
const N = 4;
var
  number: array[1..N] of integer := (20, 40, 10, 30);
  leaders, i: integer;

terminates;

daemon process type Node(place: integer);
inbox[N] of integer;
var candidate: integer;
begin
  send(ring[place mod N + 1], number[place]);
  repeat
    receive(any, candidate);
    { Only the highest number gets all the way round. }
    if candidate > number[place] then
      send(ring[place mod N + 1], candidate)
    else if candidate = number[place] then
    begin
      writeln('node ', place, ' leads');
      atomic leaders := leaders + 1
    end
  forever
end;

var ring: array[1..N] of Node;

begin
  cobegin
    for i := 1 to N do ring[i](i)
  coend;
  assert(leaders = 1)
end.
