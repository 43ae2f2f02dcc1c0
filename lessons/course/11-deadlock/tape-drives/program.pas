program TapeDrives;
const
  Drives = 4;
  Jobs = 3;
var
  pool: semaphore := Drives;
  needs: array[1..Jobs] of integer;
  working, i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure job(need: integer);
var k: integer;
begin
  //<< before collecting
  { Before collecting. }
  //>>
  for k := 1 to need do wait(pool);
  //<< after collecting
  { After collecting. }
  //>>
  atomic working := working + 1;
  atomic working := working - 1;
  for k := 1 to need do signal(pool);
  //<< after returning
  { After returning the drives. }
  //>>
end;

possible working = 2;
terminates;

begin
  for i := 1 to Jobs do read(needs[i]);
  cobegin for i := 1 to Jobs do job(needs[i]) coend
end.
