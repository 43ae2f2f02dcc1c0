program Stubs;
const Clients = 2;
type
  Request = record
    operation: (depositing, withdrawing);
    client, amount: integer
  end;
var
  requests: mailbox[2] of Request;
  replies: array[1..Clients] of mailbox[1] of integer;

{ The clients' machines. }

function deposit(me, amount: integer): integer;
//<< deposit-variables
var call: Request; balance: integer;
//>>
begin
  //<< deposit
  deposit := 0
  //>>
end;

function withdraw(me, amount: integer): integer;
//<< withdraw-variables
var call: Request; balance: integer;
//>>
begin
  //<< withdraw
  withdraw := 0
  //>>
end;

{ The bank's machine. }

const Opening = 100;
var
  account: array[1..Clients] of integer := Opening;
  calls: array[1..Clients] of integer;

function localDeposit(client, amount: integer): integer;
begin
  calls[client] := calls[client] + 1;
  account[client] := account[client] + amount;
  localDeposit := account[client]
end;

function localWithdraw(client, amount: integer): integer;
begin
  calls[client] := calls[client] + 1;
  if amount <= account[client] then account[client] := account[client] - amount;
  localWithdraw := account[client]
end;

daemon process bank;
//<< bank-variables
var call: Request;
//>>
begin
  //<< bank
  { The server stub. }
  //>>
end;

procedure customer(me: integer);
begin
  assert(deposit(me, 10 * me) = Opening + 10 * me);
  assert(withdraw(me, 1000) = Opening + 10 * me); { Too much: it is refused. }
  assert(withdraw(me, me) = Opening + 9 * me);
  assert((account[me] = Opening + 9 * me) and (calls[me] = 3))
end;

var i: integer;

terminates;

begin
  cobegin
    bank;
    for i := 1 to Clients do customer(i)
  coend
end.
