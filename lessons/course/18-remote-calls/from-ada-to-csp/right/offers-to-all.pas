//<< take
  answer[me] ? ticket
//>>
//<< machine
  while true do
  begin
    last := last + 1;
    select
      for k := 1 to Clients replicate answer[k] ! last
    end
  end
//>>
