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
  until reply.number = number;
  priceOf := reply.value
//>>
