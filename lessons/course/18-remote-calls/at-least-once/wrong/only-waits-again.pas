// fails: terminates
//<< stub
  request.number := number;
  request.value := item;
  send(requests, request);
  while reply.number <> number do
    select
      receive(replies, reply)
    or
      timeout 5
    end;
  priceOf := reply.value
//>>
