// fails: assertions
//<< sender
  for k := 1 to m.length do
  begin
    send(pipe, m.data[k])
  end;
  send(pipe, 0)
//>>
//<< receiver-variables
var b: Byte;
//>>
//<< receiver
  m.length := 0;
  receive(pipe, b);
  while b <> 0 do
  begin
    m.length := m.length + 1;
    m.data[m.length] := b;
    receive(pipe, b)
  end
//>>
