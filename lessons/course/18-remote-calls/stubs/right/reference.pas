//<< deposit
  call.operation := depositing;
  call.client := me;
  call.amount := amount;
  send(requests, call);
  receive(replies[me], balance);
  deposit := balance
//>>
//<< withdraw
  call.operation := withdrawing;
  call.client := me;
  call.amount := amount;
  send(requests, call);
  receive(replies[me], balance);
  withdraw := balance
//>>
//<< bank
  while true do
  begin
    receive(requests, call);
    case call.operation of
      depositing: send(replies[call.client], localDeposit(call.client, call.amount));
      withdrawing: send(replies[call.client], localWithdraw(call.client, call.amount))
    end
  end
//>>
