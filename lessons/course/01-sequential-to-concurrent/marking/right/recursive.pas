//<< variables
procedure markFrom(first: integer);
begin
  if first <= Papers then
    cobegin mark(first); markFrom(first + 1) coend
end;
//>>
//<< plan
  markFrom(1);
  publish;
//>>
