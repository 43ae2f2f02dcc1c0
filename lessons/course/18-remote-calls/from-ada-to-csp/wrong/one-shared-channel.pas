// fails: no-runtime-error
//<< take
  ask[1] ! any;
  answer[1] ? ticket
//>>
//<< machine
  while true do
    select
      ask[1] ? any;
        last := last + 1;
        answer[1] ! last
    end
//>>
