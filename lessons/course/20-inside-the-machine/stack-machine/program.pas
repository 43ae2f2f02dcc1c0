program StackMachine;
const X = 1; Y = 2; P = 3; Q = 4; N = 5;  { addresses }
type
  Instruction = (push, load, store, add, subtract);
  Stack = record
    cell: array[1..5] of integer;
    top: integer
  end;
var memory: array[1..5] of integer;

//<< machine
procedure execute(op: Instruction; operand: integer; var s: Stack);
begin
  case op of
    push: begin s.top := s.top + 1; s.cell[s.top] := operand end;
    load: ;
    store: ;
    add: ;
    subtract:
  end
end;
//>>

{ result := left - (right + constant) }
procedure assign(result, left, right, constant: integer);
var s: Stack;
begin
  execute(push, 99, s);  { lies underneath, and must be left alone }
  execute(load, left, s);
  execute(load, right, s);
  execute(push, constant, s);
  assert((s.top = 4) and (s.cell[2] = memory[left]) and (s.cell[4] = constant));
  execute(add, 0, s);
  execute(subtract, 0, s);
  execute(store, result, s);
  assert((s.top = 1) and (s.cell[1] = 99))
end;

procedure increment;
var s: Stack;
begin
  execute(load, N, s);
  execute(push, 1, s);
  execute(add, 0, s);
  execute(store, N, s)
end;

var a, b: integer; finished: boolean;

possible finished and (memory[N] = 1);
terminates;

begin
  read(a, b);
  memory[X] := a;
  memory[Y] := b;
  cobegin assign(P, X, Y, 2); assign(Q, Y, X, 30) coend;
  assert((memory[P] = a - (b + 2)) and (memory[Q] = b - (a + 30)));
  increment;
  assert(memory[N] = 1);
  memory[N] := 0;
  cobegin increment; increment coend;
  finished := true
end.
