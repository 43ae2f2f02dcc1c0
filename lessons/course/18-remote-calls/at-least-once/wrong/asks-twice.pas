// fails: no-deadlock
//<< stub
  request.number := number;
  request.value := item;
  send(requests, request);
  send(requests, request);
  repeat receive(replies, reply) until reply.number = number;
  priceOf := reply.value
//>>
