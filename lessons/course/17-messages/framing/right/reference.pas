//<< sender
  send(pipe, m.length);
  for k := 1 to m.length do send(pipe, m.data[k])
//>>
//<< receiver
  receive(pipe, m.length);
  for k := 1 to m.length do receive(pipe, m.data[k])
//>>
