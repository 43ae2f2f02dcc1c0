{ The figures and colours of the canvas. }
const
  circle = 1; line = 2; rectangle = 3; triangle = 4;
  red = 1; black = 2; blue = 3; yellow = 4; green = 5; magenta = 6; white = 7;
