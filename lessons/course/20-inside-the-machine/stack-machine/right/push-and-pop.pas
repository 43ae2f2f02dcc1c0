//<< machine
procedure execute(op: Instruction; operand: integer; var s: Stack);

  procedure put(value: integer);
  begin
    s.top := s.top + 1;
    s.cell[s.top] := value
  end;

  function pop: integer;
  begin
    pop := s.cell[s.top];
    s.top := s.top - 1
  end;

begin
  case op of
    push: put(operand);
    load: put(memory[operand]);
    store: memory[operand] := pop;
    add: put(pop + pop);
    subtract: put(-pop + pop)
  end
end;
//>>
