{ A pool of workers takes jobs from one mailbox, and posts the results to another. }
program MailboxWorkers;
const JobCount = 4;
var
  jobs: mailbox[2] of integer;
  results: mailbox[1] of integer;

terminates;

{ A daemon may be left waiting when the others have finished. }
daemon process worker;
var n: integer;
begin
  repeat
    receive(jobs, n);
    send(results, n * n)
  forever
end;

process boss;
var n: integer;
begin
  for n := 1 to JobCount do send(jobs, n)
end;

process clerk;
var i, result, sum: integer;
begin
  for i := 1 to JobCount do
  begin
    receive(results, result); { in any order }
    writeln('result ', result);
    sum := sum + result
  end;
  assert(sum = 1 + 4 + 9 + 16)
end;

begin
  cobegin boss; worker; worker; clerk coend
end.
