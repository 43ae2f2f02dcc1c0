// fails: mutual-exclusion
//<< protocol
var count: array[Side] of -9..9;

procedure enter(me: integer; mine, theirs: Side);
begin
  count[mine] := count[mine] + 1;
  while count[theirs] > 0 do
    if mine = writing then
    begin
      count[mine] := count[mine] - 1;
      while count[theirs] > 0 do ;
      count[mine] := count[mine] + 1
    end
end;

procedure leave(me: integer; mine, theirs: Side);
begin
  count[mine] := count[mine] - 1
end;
//>>
