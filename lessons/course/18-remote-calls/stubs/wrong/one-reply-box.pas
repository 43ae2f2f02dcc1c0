// fails: assertions
//<< deposit
  call.operation := depositing;
  call.client := me;
  call.amount := amount;
  send(requests, call);
  receive(replies[1], balance);
  deposit := balance
//>>
//<< withdraw
  call.operation := withdrawing;
  call.client := me;
  call.amount := amount;
  send(requests, call);
  receive(replies[1], balance);
  withdraw := balance
//>>
//<< bank
  while true do
  begin
    receive(requests, call);
    case call.operation of
      depositing: send(replies[1], localDeposit(call.client, call.amount));
      withdrawing: send(replies[1], localWithdraw(call.client, call.amount))
    end
  end
//>>
