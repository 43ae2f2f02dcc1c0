program ThreeJobs;
var disk, printer, scanner: semaphore := 1;

procedure workWith(var a, b: semaphore);
begin
  critical atomic assert((a = 0) and (b = 0));
  signal(a);
  signal(b)
end;

procedure printing;
begin
  //<< printing
  wait(disk);
  wait(printer);
  //>>
  workWith(disk, printer)
end;

procedure copying;
begin
  //<< copying
  wait(printer);
  wait(scanner);
  //>>
  workWith(printer, scanner)
end;

procedure scanning;
begin
  //<< scanning
  wait(scanner);
  wait(disk);
  //>>
  workWith(scanner, disk)
end;

terminates;

begin
  cobegin printing; copying; scanning coend;
  assert((disk = 1) and (printer = 1) and (scanner = 1))
end.
