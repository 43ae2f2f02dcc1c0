program Bakery;
const
  N = 2;
  Rounds = 2;

//<< bakery
var
  choosing: array[1..N] of boolean;
  number: array[1..N] of integer;

procedure takeNumber(me: integer);
begin

end;

procedure awaitTurn(me: integer);
begin

end;

procedure leave(me: integer);
begin

end;
//>>

type Customers = array[1..N] of boolean;
var
  queued: Customers;
  ahead: array[1..N] of Customers;  { who was queued when each customer came, and still is }
  waiting, i: integer;
  opened: boolean;

procedure serve(me: integer);
var other: integer;
begin
  for other := 1 to N do
  begin
    assert(not ahead[me, other]);
    ahead[other, me] := false
  end;
  queued[me] := false;
  waiting := waiting - 1;
  opened := true
end;

procedure customer(me: integer);
var round: integer;
begin
  for round := 1 to Rounds do
  begin
    noncritical;
    atomic ahead[me] := queued;
    takeNumber(me);
    atomic begin queued[me] := true; waiting := waiting + 1 end;
    awaitTurn(me);
    critical atomic serve(me);
    trying;
    leave(me);
    progress
  end
end;

possible (waiting = N) and not opened;

begin
  cobegin for i := 1 to N do customer(i) coend
end.
