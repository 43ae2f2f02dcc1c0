program FairCourt;
const
  Places = 2;
  Players = 3;
  Clubs = 2;
var
  game: section := Places;
  i: integer;

//<< declarations
var court: taggedsem := Places;
//>>

procedure player(club: integer);
begin
  while true do
  begin
    noncritical;
    //<< arriving
    tagged_wait(club, court);
    //>>
    critical(game, club) begin { plays } end;
    trying;
    //<< leaving
    tagged_signal(court);
    //>>
    progress
  end
end;

possible inside(game) = Places;

begin
  cobegin for i := 1 to Players do player(i mod Clubs) coend
end.
