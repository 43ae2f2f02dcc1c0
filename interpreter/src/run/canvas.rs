//! jBACI's canvas. No program can read it back, so like the output it is no part of the machine's state.

use super::Run;
use crate::limits;
use crate::pcode::{Cell, Stroke};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shape {
    /// A name that CSS knows.
    pub colour: String,
    pub figure: Figure,
}

/// In pixels from the top left of a white canvas of 600 by 450. All but a line are filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Figure {
    /// `x` and `y` are the corner of the square around it.
    Circle {
        x: i32,
        y: i32,
        diameter: i32,
    },
    Line {
        x: i32,
        y: i32,
        to_x: i32,
        to_y: i32,
    },
    Rectangle {
        x: i32,
        y: i32,
        width: i32,
        height: i32,
    },
    /// `x` and `y` are its apex, and its base lies `height` below.
    Triangle {
        x: i32,
        y: i32,
        width: i32,
        height: i32,
    },
}

#[derive(Clone)]
struct Drawn {
    /// None if an earlier shape had it already, since that is the one that a handle finds.
    handle: Option<i32>,
    figure: i32,
    colour: i32,
    place: (i32, i32),
    /// For a line, how far its end is from its start.
    size: (i32, i32),
    visible: bool,
}

/// In the order of painting. A shape that changes comes to the front.
#[derive(Clone, Default)]
pub(crate) struct Canvas(Vec<Drawn>);

const LINE: i32 = 2;
const COLOURS: [&str; 7] = ["red", "black", "blue", "yellow", "green", "magenta", "white"];

impl Canvas {
    pub fn apply(&mut self, stroke: Stroke, operands: &[Cell]) {
        let operand = |at: usize| operands[at] as i32;
        let (handle, pair) = (Some(operand(0)), |at| (operand(at), operand(at + 1)));
        let found = self.0.iter().position(|shape| shape.handle == handle);
        if stroke == Stroke::Create {
            let (figure, colour, place, mut size) = (operand(1), operand(2), pair(3), pair(5));
            if figure == LINE {
                size = (size.0.wrapping_sub(place.0), size.1.wrapping_sub(place.1));
            }
            if self.0.len() == limits::SHAPES {
                self.0.remove(0);
            }
            let handle = handle.filter(|_| found.is_none());
            return self.0.push(Drawn { handle, figure, colour, place, size, visible: true });
        }
        let Some(mut shape) = found.map(|at| self.0.remove(at)) else { return };
        match stroke {
            Stroke::ChangeColour => shape.colour = operand(1),
            Stroke::MakeVisible => shape.visible = operand(1) != 0,
            Stroke::MoveBy => shape.place = moved(shape.place, pair(1)),
            Stroke::MoveTo | Stroke::Create => shape.place = pair(1),
        }
        self.0.push(shape);
    }
}

fn moved(place: (i32, i32), by: (i32, i32)) -> (i32, i32) {
    (place.0.wrapping_add(by.0), place.1.wrapping_add(by.1))
}

impl Drawn {
    /// As in jBACI, an unknown figure is not drawn and an unknown colour is black.
    fn shape(&self) -> Option<Shape> {
        let ((x, y), (width, height), (to_x, to_y)) =
            (self.place, self.size, moved(self.place, self.size));
        let figure = match self.figure {
            _ if !self.visible => return None,
            1 => Figure::Circle { x, y, diameter: width },
            LINE => Figure::Line { x, y, to_x, to_y },
            3 => Figure::Rectangle { x, y, width, height },
            4 => Figure::Triangle { x, y, width, height },
            _ => return None,
        };
        let colour = COLOURS.get((self.colour as usize).wrapping_sub(1)).unwrap_or(&"black");
        Some(Shape { colour: (*colour).to_owned(), figure })
    }
}

impl Run {
    /// What is to be seen, the backmost first. None if the program never draws.
    pub fn canvas(&self) -> Option<Vec<Shape>> {
        let shapes = self.state.canvas.0.iter().filter_map(Drawn::shape);
        self.program.traits.draws.then(|| shapes.collect())
    }
}
