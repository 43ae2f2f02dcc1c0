program CrossedAnswers;
var
  question, answer: integer;
  desk: semaphore := 1;
  asked, answered: semaphore := 0;

procedure server;
var turn: integer;
begin
  for turn := 1 to 2 do
  begin
    wait(asked);
    answer := 2 * question;
    signal(answered);
    signal(desk)
  end
end;

procedure client(n: integer);
begin
  wait(desk);
  question := n;
  signal(asked);
  wait(answered);
  assert(answer = 2 * n)
end;

begin
  cobegin server; client(1); client(2) coend
end.
