// fails: assertions
//<< machine
procedure execute(op: Instruction; operand: integer; var s: Stack);
begin
  case op of
    push: begin s.top := s.top + 1; s.cell[s.top] := operand end;
    load: begin s.top := s.top + 1; s.cell[s.top] := memory[operand] end;
    store: begin memory[operand] := s.cell[1]; s.top := 0 end;
    add: begin s.top := s.top - 1; s.cell[s.top] := s.cell[s.top] + s.cell[s.top + 1] end;
    subtract: begin s.top := 1; s.cell[1] := s.cell[1] - s.cell[2] end
  end
end;
//>>
