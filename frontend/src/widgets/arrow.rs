//! Arrows for SVG graphs. The head is part of the path, so it takes the line's own colour.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn translation(self) -> String {
        format!("translate({:.1} {:.1})", self.x, self.y)
    }

    /// The point that lies this far from here, on the way to another.
    pub fn towards(self, other: Self, distance: f64) -> Self {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        let share = distance / dx.hypot(dy).max(f64::EPSILON);
        Self { x: self.x + dx * share, y: self.y + dy * share }
    }

    /// The point that lies this far to the side, when facing another.
    fn aside(self, facing: Self, distance: f64) -> Self {
        let ahead = self.towards(facing, distance);
        Self { x: self.x + (ahead.y - self.y), y: self.y - (ahead.x - self.x) }
    }
}

/// The path data of an arrow that bows to one side by `bow`, with a head `head` long.
pub fn arrow(from: Point, to: Point, bow: f64, head: f64) -> String {
    let middle = Point { x: (from.x + to.x) / 2.0, y: (from.y + to.y) / 2.0 };
    let control = middle.aside(to, bow);
    let neck = to.towards(control, head);
    let (left, right) = (neck.aside(to, head / 2.0), neck.aside(to, -head / 2.0));
    let [from, control, to, left, right] =
        [from, control, to, left, right].map(|point| format!("{:.1} {:.1}", point.x, point.y));
    format!("M{from}Q{control} {to}M{left}L{to}L{right}")
}

#[test]
fn an_arrow_ends_in_a_head_on_both_sides_of_its_line() {
    let path = arrow(Point { x: 0.0, y: 0.0 }, Point { x: 20.0, y: 0.0 }, 0.0, 4.0);
    assert_eq!(path, "M0.0 0.0Q10.0 0.0 20.0 0.0M16.0 -2.0L20.0 0.0L16.0 2.0");
}
