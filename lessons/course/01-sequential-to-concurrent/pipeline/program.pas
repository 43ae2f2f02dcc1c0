program Pipeline;
const Jobs = 3;
var
  loaded, executed, printed: integer;  { how many jobs each stage has finished }
  reader, executer, printer: section;

procedure readJob;
begin
  critical(reader)
  begin
    assert(loaded < Jobs);
    assert(loaded - executed < 2);  { there is room }
    loaded := loaded + 1
  end
end;

procedure executeJob;
begin
  critical(executer)
  begin
    assert(executed < loaded);       { there is a job }
    assert(executed - printed < 2);  { there is room }
    executed := executed + 1
  end
end;

procedure printJob;
begin
  critical(printer)
  begin
    assert(printed < executed);  { there is a job }
    printed := printed + 1
  end
end;

function allBusy: boolean;
begin
  allBusy := inside(reader) + inside(executer) + inside(printer) = 3
end;

procedure plan;
//<< variables
var beat: integer;
//>>
begin
  //<< plan
  for beat := 1 to Jobs do
  begin
    readJob;
    executeJob;
    printJob
  end
  //>>
end;

possible allBusy and (loaded = 2) and (executed = 1) and (printed = 0);
possible allBusy and (loaded = Jobs - 1) and (executed = Jobs - 2) and (printed = Jobs - 3);
terminates;

begin
  plan;
  assert(printed = Jobs)
end.
