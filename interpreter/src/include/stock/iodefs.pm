{ Input that lets the other processes run while it is awaited. }

function getChar: char;
var typed: char;
begin
  repeat nbread(typed) until typed <> '\r';
  getChar := typed
end;

function getNum: integer;
var typed: integer;
begin
  repeat nbread(typed) until typed <> -32767;
  getNum := typed
end;
