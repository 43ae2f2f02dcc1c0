//! The graph of processes and resources in a deadlock, with its cycle lit.

use super::token::hue_style;
use crate::debugger::find_process;
use crate::widgets::{Point, arrow};
use interpreter::{ProcessId, Snapshot};
use std::f64::consts::{FRAC_PI_2, TAU};
use yew::prelude::*;

const MAX_NODES: usize = 40;
const MAX_NAME: usize = 20;
const NODE_HEIGHT: f64 = 26.0;
const LETTER_WIDTH: f64 = 7.4;

#[derive(Clone, Copy, PartialEq)]
enum Node<'a> {
    Process(ProcessId),
    Object(&'a str),
}

/// From a process to what it waits on, or from an object to who holds it.
type Edge<'a> = (Node<'a>, Node<'a>);

#[derive(PartialEq, Properties)]
pub struct Props {
    pub snapshot: Snapshot,
}

#[component]
pub fn WaitGraph(Props { snapshot }: &Props) -> Html {
    let links = snapshot.wait_cycle();
    let cycle: Vec<Edge> = (links.iter())
        .flat_map(|link| {
            let object = Node::Object(&link.object);
            [(Node::Process(link.waiter), object), (object, Node::Process(link.holder))]
        })
        .collect();
    let edges = edges(snapshot);
    let mut nodes = Vec::new();
    for node in cycle.iter().chain(&edges).flat_map(|&(from, to)| [from, to]) {
        if nodes.len() < MAX_NODES && !nodes.contains(&node) {
            nodes.push(node);
        }
    }
    let ring = Ring::of(&nodes, snapshot);
    let arrows = edges.iter().filter_map(|edge| {
        let (from, to) = (ring.find(edge.0)?, ring.find(edge.1)?);
        let class = classes!("wait", cycle.contains(edge).then_some("lit"));
        // Two arrows between one pair bow apart.
        let bow = if edges.contains(&(edge.1, edge.0)) { 16.0 } else { 0.0 };
        Some(html! { <path {class} d={arrow(from.rim(to.centre), to.rim(from.centre), bow, 8.0)} /> })
    });
    let steps: Vec<_> = (links.iter())
        .map(|link| {
            let (waiter, holder) = (name(link.waiter, snapshot), name(link.holder, snapshot));
            t!("wait-link", waiter = waiter, object = &link.object, holder = holder)
        })
        .collect();
    let summary =
        if steps.is_empty() { t!("wait-no-cycle") } else { t!("wait-cycle", links = steps) };
    let (width, height) = (2.0 * ring.radius.x + 190.0, 2.0 * ring.radius.y + 2.0 * NODE_HEIGHT);
    html! {
        if !nodes.is_empty() {
            <figure class="wait-graph">
                <svg role="img" aria-label={summary} style={format!("width: {}rem", width / 16.0)}
                    viewBox={format!("{} {} {width} {height}", -width / 2.0, -height / 2.0)}>
                    {for arrows}
                    {for ring.boxes.iter().map(NodeBox::view)}
                </svg>
                <figcaption>
                    if cycle.is_empty() { {t!("wait-no-cycle")} } else { {t!("wait-legend")} }
                </figcaption>
            </figure>
        }
    }
}

fn edges(snapshot: &Snapshot) -> Vec<Edge<'_>> {
    let mut edges = Vec::new();
    for view in &snapshot.objects {
        let object = Node::Object(&view.name);
        let waiters = view.queues.iter().flat_map(|queue| &queue.waiters);
        let before = edges.len();
        edges.extend(waiters.map(|waiter| (Node::Process(waiter.process), object)));
        if edges.len() > before {
            edges.extend(view.holders.iter().map(|&holder| (object, Node::Process(holder))));
        }
    }
    edges
}

fn name(process: ProcessId, snapshot: &Snapshot) -> &str {
    find_process(snapshot, process).map_or("", |process| &process.name)
}

struct NodeBox<'a> {
    node: Node<'a>,
    label: String,
    centre: Point,
    width: f64,
}

/// Nodes round an ellipse, in order, so that a cycle that comes first reads as a circle.
struct Ring<'a> {
    boxes: Vec<NodeBox<'a>>,
    radius: Point,
}

impl<'a> Ring<'a> {
    fn of(nodes: &[Node<'a>], snapshot: &Snapshot) -> Self {
        let count = nodes.len() as f64;
        let radius = Point { x: (count * 24.0).max(130.0), y: (count * 11.0).max(50.0) };
        let place = |(index, &node): (usize, &Node<'a>)| {
            let label = match node {
                Node::Process(process) => name(process, snapshot),
                Node::Object(object) => object,
            };
            let label: String = label.chars().take(MAX_NAME).collect();
            let angle = TAU * index as f64 / count - FRAC_PI_2;
            let centre = Point { x: radius.x * angle.cos(), y: radius.y * angle.sin() };
            let width = label.chars().count() as f64 * LETTER_WIDTH + 20.0;
            NodeBox { node, label, centre, width }
        };
        Self { boxes: nodes.iter().enumerate().map(place).collect(), radius }
    }

    fn find(&self, node: Node) -> Option<&NodeBox<'a>> {
        self.boxes.iter().find(|placed| placed.node == node)
    }
}

impl NodeBox<'_> {
    /// Where a line from the centre towards a point leaves the box, with a little clearance.
    fn rim(&self, towards: Point) -> Point {
        let (dx, dy) = (towards.x - self.centre.x, towards.y - self.centre.y);
        let share = ((self.width / 2.0 + 3.0) / dx.abs()).min((NODE_HEIGHT / 2.0 + 3.0) / dy.abs());
        Point { x: self.centre.x + dx * share, y: self.centre.y + dy * share }
    }

    fn view(&self) -> Html {
        let (class, style, corner) = match self.node {
            Node::Process(process) => ("process hued", Some(hue_style(process)), "13"),
            Node::Object(_) => ("resource", None, "3"),
        };
        html! {
            <g {class} {style} transform={self.centre.translation()}>
                <rect x={(-self.width / 2.0).to_string()} y={(-NODE_HEIGHT / 2.0).to_string()}
                    width={self.width.to_string()} height={NODE_HEIGHT.to_string()} rx={corner} />
                <text>{&self.label}</text>
            </g>
        }
    }
}
