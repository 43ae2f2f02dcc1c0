program Audit;
const Clerks = 2;
type Job = (writing, auditing);
var
  books: section;
  i: integer;

//<< declarations
{ Declare what you need here. }
//>>

procedure clerk(me: integer);
var day: integer;
begin
  for day := 1 to random(3) do
  begin
    //<< before writing
    { Before writing. }
    //>>
    critical(books, writing) begin end;
    //<< after writing
    { After writing. }
    //>>
  end
end;

procedure auditor;
var day: integer;
//<< auditor's variables
var k: integer;
//>>
begin
  for day := 1 to random(3) do
  begin
    //<< before auditing
    { Before the audit. }
    //>>
    critical(books, auditing) begin end;
    //<< after auditing
    { After the audit. }
    //>>
  end
end;

possible inside(books) = Clerks;
terminates;

begin
  cobegin auditor; for i := 1 to Clerks do clerk(i) coend
end.
