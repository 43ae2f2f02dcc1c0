program Bus;
const Stops = 2;
var
  moving: boolean;
  reached: integer;
  shutFor: array[1..2] of integer;  { the ride that a door is shut for, or 0 if it is open }
  selling: array[1..2] of boolean;

//<< declarations
{ Declare what you need here. }
//>>

procedure driver;
var ride: integer;
begin
  for ride := 1 to Stops do
  begin
    //<< before driving
    { Before driving off. }
    //>>
    atomic begin assert((shutFor[1] = ride) and (shutFor[2] = ride)); moving := true end;
    atomic begin moving := false; reached := ride end;
    //<< after stopping
    { After stopping. }
    //>>
  end
end;

procedure conductor(door: integer);
var ride: integer;
begin
  for ride := 1 to Stops do
  begin
    shutFor[door] := ride;
    //<< after closing
    { After closing the door. }
    //>>
    selling[door] := true;
    selling[door] := false;
    //<< before opening
    { Before opening the door. }
    //>>
    atomic begin assert(reached = ride); shutFor[door] := 0 end;
    //<< after opening
    { After opening it. }
    //>>
  end
end;

possible moving and selling[1] and selling[2];
possible (reached = 1) and (shutFor[1] = 0) and (shutFor[2] = 0);
terminates;

begin
  cobegin driver; conductor(1); conductor(2) coend
end.
