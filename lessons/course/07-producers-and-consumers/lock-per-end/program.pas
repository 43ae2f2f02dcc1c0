program LockPerEnd;
const
  Size = 2;
  Pairs = 2;
  Each = 2;
var
  occupied: array[0..Size - 1] of boolean;
  head, tail, i: integer;
  atHead, atTail: section;

//<< declarations
{ Declare what you need here. }
//>>

procedure producer(howMany: integer);
var n: integer;
begin
  for n := 1 to howMany do
  begin
    //<< before putting
    { Before putting. }
    //>>
    critical(atTail) atomic
    begin
      assert(not occupied[tail]);
      occupied[tail] := true;
      tail := (tail + 1) mod Size
    end;
    //<< after putting
    { After putting. }
    //>>
  end
end;

procedure consumer(howMany: integer);
var n: integer;
begin
  for n := 1 to howMany do
  begin
    //<< before taking
    { Before taking. }
    //>>
    critical(atHead) atomic
    begin
      assert(occupied[head]);
      occupied[head] := false;
      head := (head + 1) mod Size
    end;
    //<< after taking
    { After taking. }
    //>>
  end
end;

possible inside(atHead) + inside(atTail) = 2;
possible occupied[tail];
terminates;

begin
  cobegin
    for i := 1 to Pairs do producer(Each);
    for i := 1 to Pairs do consumer(Each)
  coend;
  { In a full ring, taking one item makes room for one more. }
  producer(Size);
  cobegin producer(1); consumer(1) coend
end.
