program SleepingBarber;
const
  Customers = 3;
  Chairs = 1;
var
  waiting, i: integer;
  chair: (nobody, shaggy, trimmed);
  turnedAway: boolean;

//<< declarations
{ Declare what you need here. }
//>>

procedure customer;
begin
  //<< at the door
  { At the door. }
  //>>
  if waiting = Chairs then
  begin
    turnedAway := true;
    //<< turning away
    { Turning away. }
    //>>
  end
  else
  begin
    atomic begin waiting := waiting + 1; assert(waiting <= Chairs) end;
    //<< in the waiting room
    { In the waiting room. }
    //>>
    atomic begin assert(chair = nobody); chair := shaggy; waiting := waiting - 1 end;
    //<< in the chair
    { In the barber's chair. }
    //>>
    atomic begin assert(chair = trimmed); chair := nobody end;
    //<< going home
    { Going home. }
    //>>
  end
end;

procedure barber;
begin
  while true do
  begin
    //<< before cutting
    { Before cutting. }
    //>>
    atomic begin assert(chair = shaggy); chair := trimmed end;
    //<< after cutting
    { After cutting. }
    //>>
  end
end;

possible (waiting = Chairs) and (chair = shaggy);
possible turnedAway;
terminates;

begin
  cobegin
    for i := 1 to Customers do if random(2) = 1 then customer;
    daemon barber
  coend
end.
