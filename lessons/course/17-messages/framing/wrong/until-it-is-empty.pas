// fails: assertions
//<< receiver
  m.length := 0;
  for k := 1 to Longest do
    select
      receive(pipe, m.data[m.length + 1]);
      m.length := m.length + 1
    else
      null
    end
//>>
