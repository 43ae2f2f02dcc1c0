// fails: assertions
//<< machine
var popped: integer;

procedure execute(op: Instruction; operand: integer; var s: Stack);
begin
  if op >= store then begin popped := s.cell[s.top]; s.top := s.top - 1 end
  else s.top := s.top + 1;
  case op of
    push: s.cell[s.top] := operand;
    load: s.cell[s.top] := memory[operand];
    store: memory[operand] := popped;
    add: s.cell[s.top] := s.cell[s.top] + popped;
    subtract: s.cell[s.top] := s.cell[s.top] - popped
  end
end;
//>>
