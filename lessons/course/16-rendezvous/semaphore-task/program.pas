program SemaphoreTask;

daemon process lock;
entry acquire;
entry release;
//<< variables
{ Declare the task's variables here, if it needs any. }
//>>
begin
  //<< lock
  { Serve the callers. }
  //>>
end;

const Users = 2;
var i: integer;

procedure user;
begin
  while true do
  begin
    noncritical;
    lock.acquire;
    critical begin end;
    trying;
    lock.release;
    progress
  end
end;

begin
  cobegin
    lock;
    for i := 1 to Users do user
  coend
end.
