{ A pipeline of CSP channels sifts out primes: each stage keeps one, and drops its multiples. }
program ChannelSieve;
const
  Stages = 5;
  Last = 12;
  Done = 0; { sent after the last number }
var
  link: array[0..Stages] of channel of integer;
  i: integer;

terminates;

process source;
var n: integer;
begin
  for n := 2 to Last do link[0] ! n;
  link[0] ! Done
end;

process type Sifter(place: integer);
var prime, n: integer;
begin
  link[place - 1] ? prime;
  writeln(prime, ' is prime');
  repeat
    link[place - 1] ? n;
    if (n = Done) or (n mod prime <> 0) then link[place] ! n
  until n = Done
end;

process sink;
var n: integer;
begin
  link[Stages] ? n;
  assert(n = Done) { there were stages enough }
end;

var stage: array[1..Stages] of Sifter;

begin
  cobegin
    source;
    for i := 1 to Stages do stage[i](i);
    sink
  coend
end.
