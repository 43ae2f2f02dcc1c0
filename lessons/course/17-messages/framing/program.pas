program Framing;
const Longest = 2;
type
  Byte = 0..3;
  Message = record
    length: Byte;
    data: array[1..Longest] of Byte
  end;
var pipe: mailbox[2] of Byte;

procedure sendMessage(m: Message);
//<< sender-variables
var k: integer;
//>>
begin
  //<< sender
  for k := 1 to m.length do send(pipe, m.data[k])
  //>>
end;

procedure receiveMessage(var m: Message);
//<< receiver-variables
var k: integer;
//>>
begin
  //<< receiver
  { Set m.length and m.data. }
  //>>
end;

const Messages = 2;
var
  sent: array[1..Messages] of Message;
  i, j: integer;

procedure writer;
var n: integer;
begin
  for n := 1 to Messages do sendMessage(sent[n])
end;

procedure reader;
var
  n, k: integer;
  got: Message;
begin
  for n := 1 to Messages do
  begin
    receiveMessage(got);
    assert(got.length = sent[n].length);
    for k := 1 to got.length do assert(got.data[k] = sent[n].data[k])
  end
end;

terminates;

begin
  for i := 1 to Messages do
  begin
    sent[i].length := random(Longest + 1);
    for j := 1 to sent[i].length do sent[i].data[j] := random(4)
  end;
  cobegin writer; reader coend
end.
