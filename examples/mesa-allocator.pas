{ A Mesa monitor shares out pages: it wakes everyone, and each tests again. }
{$monitors mesa}
program MesaAllocator;
const Pages = 4;

terminates;

monitor memory;
var
  free: integer := Pages;
  returned: condition;

  invariant free >= 0;

  procedure claim(wanted: integer);
  begin
    { Someone else may get in between the broadcast and this process. }
    while free < wanted do waitc(returned);
    free := free - wanted
  end;

  procedure giveBack(amount: integer);
  begin
    free := free + amount;
    broadcast(returned)
  end;
end;

procedure job(wanted: integer);
begin
  memory.claim(wanted);
  writeln('a job has ', wanted, ' pages');
  memory.giveBack(wanted)
end;

begin
  cobegin job(2); job(2); job(3); job(4) coend
end.
