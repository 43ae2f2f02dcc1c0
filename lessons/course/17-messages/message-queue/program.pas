program MessageQueue;
const
  Buffers = 2;
  Receivers = 2;

//<< declarations
{ Declare what you need here. }
//>>

const Senders = 3;
var
  pool: array[1..Buffers] of record addressee, text: integer end;
  used, forFirst, lastText, i: integer;

procedure post(receiver, text: integer);
begin
  //<< before-post
  { Before storing. }
  //>>
  critical atomic
  begin
    assert(used < Buffers);
    used := used + 1;
    pool[used].addressee := receiver;
    pool[used].text := text;
    if receiver = 1 then forFirst := forFirst + 1
  end;
  //<< after-post
  { After storing. }
  //>>
end;

procedure fetch(me: integer; var text: integer);
var at, k: integer;
begin
  //<< before-fetch
  { Before removing. }
  //>>
  critical atomic
  begin
    at := 1;
    while (at <= used) and (pool[at].addressee <> me) do at := at + 1;
    assert(at <= used);
    text := pool[at].text;
    for k := at + 1 to used do pool[k - 1] := pool[k];
    used := used - 1;
    if me = 1 then forFirst := forFirst - 1
  end;
  //<< after-fetch
  { After removing. }
  //>>
end;

procedure sender;
var r: integer;
begin
  for r := 1 to Receivers do post(r, 10 * r)
end;

procedure receiver(me: integer);
var k, text: integer;
begin
  for k := 1 to Senders do
  begin
    fetch(me, text);
    assert(text = 10 * me)
  end
end;

possible forFirst = Buffers;
terminates;

begin
  cobegin
    for i := 1 to Senders do sender;
    for i := 1 to Receivers do receiver(i)
  coend;
  { In a full pool, one fetch makes room for one post. }
  for i := 1 to Buffers do post(1, 10);
  cobegin post(1, 10); fetch(1, lastText) coend
end.
