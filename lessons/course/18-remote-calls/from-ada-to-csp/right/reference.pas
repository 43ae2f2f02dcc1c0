//<< take
  ask[me] ! any;
  answer[me] ? ticket
//>>
//<< machine
  while true do
    select
      for k := 1 to Clients replicate
        ask[k] ? any;
        last := last + 1;
        answer[k] ! last
    end
//>>
