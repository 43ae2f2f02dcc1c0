//<< sender
  for k := 1 to m.length do
  begin
    if m.data[k] <= 1 then send(pipe, 1);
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
    if b = 1 then receive(pipe, b);
    m.length := m.length + 1;
    m.data[m.length] := b;
    receive(pipe, b)
  end
//>>
