//! jBACI's canvas.

use interpreter::{Figure, Shape};
use yew::prelude::*;

pub fn picture(shapes: &[Shape]) -> Html {
    // The inner picture cuts off whatever lies beyond the canvas.
    html! {
        <svg class="canvas" viewBox="0 0 600 450" role="img" aria-label={t!("output-canvas", shapes = shapes.len())}>
            <svg width="600" height="450">
                <rect width="600" height="450" fill="white" />
                {for shapes.iter().map(shape)}
            </svg>
        </svg>
    }
}

fn shape(Shape { colour, figure }: &Shape) -> Html {
    let path = match *figure {
        Figure::Circle { x, y, diameter } => {
            let diameter = diameter.max(0);
            let radius = f64::from(diameter) / 2.0;
            let half = format!("a{radius} {radius} 0 1 0");
            format!("M{x} {y}m0 {radius}{half} {diameter} 0{half} -{diameter} 0z")
        }
        Figure::Line { x, y, to_x, to_y } => format!("M{x} {y}L{to_x} {to_y}"),
        Figure::Rectangle { x, y, width, height } => format!("M{x} {y}h{width}v{height}H{x}z"),
        Figure::Triangle { x, y, width, height } => {
            format!("M{x} {y}l{} {height}h{width}z", f64::from(width) / -2.0)
        }
    };
    let stroke = matches!(figure, Figure::Line { .. }).then(|| colour.clone());
    html! { <path d={path} fill={colour.clone()} {stroke} /> }
}
