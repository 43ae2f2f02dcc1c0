//<< lock
  while true do
  begin
    accept acquire;
    accept release
  end
//>>
