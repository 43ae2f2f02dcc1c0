// fails: no-deadlock
//<< take
  ask[me] ! any;
  answer[me] ? ticket
//>>
//<< machine
  while true do
    for k := 1 to Clients do
    begin
        ask[k] ? any;
        last := last + 1;
        answer[k] ! last
    end
//>>
