{ A tagged semaphore lets two cars share a bridge, but only if they go the same way. }
program OneLaneBridge;
type Direction = (east, west);
var
  bridge: taggedsem := 2;
  deck: section := 2;

possible inside(deck) = 2;
terminates;

procedure car(way: Direction);
begin
  { The first car on an empty bridge sets the tag. Others follow, or queue. }
  tagged_wait(way, bridge);
  critical(deck, way) writeln('a car crosses ', way);
  tagged_signal(bridge)
end;

begin
  cobegin car(east); car(east); car(east); car(west); car(west) coend
end.
