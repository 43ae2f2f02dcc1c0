// fails: assertions
//<< stub
  request.number := number;
  request.value := item;
  repeat
    send(requests, request);
    select
      receive(replies, reply)
    or
      timeout 5
    end
  until reply.number > 0;
  priceOf := reply.value
//>>
