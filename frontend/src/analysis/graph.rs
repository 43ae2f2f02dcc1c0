//! The state graph of a small program. A click on a state loads the run that leads to it.

use super::jobs::{Graph, MAX_NODES};
use super::{layers, underway};
use crate::debugger::{Action, Debugger, Replay};
use crate::stage::hue_style;
use crate::widgets::{Icon, Point, Tone, arrow, notice, rove};
use crate::worker::{JobHandle, JobState};
use interpreter::{Fate, StateEdge, StateGraph};
use yew::prelude::*;

/// The distance from one layer to the next, left to right, and between neighbours in a layer.
const LAYER_GAP: f64 = 66.0;
const NODE_GAP: f64 = 38.0;
const MARGIN: f64 = 26.0;
const RADIUS: f64 = 12.0;
/// With more arrows than this, only those from the chosen state show their process's number.
const MAX_NUMBERED: usize = 60;
const FATES: [Fate; 5] = [Fate::Safe, Fate::Doomed, Fate::Deadlocked, Fate::Failed, Fate::Finished];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub debugger: Debugger,
    pub job: JobHandle<Graph>,
}

#[component]
pub fn GraphPane(Props { debugger, job }: &Props) -> Html {
    let onload = use_memo((), |()| debugger.on(Action::Load));
    let start = {
        let job = job.clone();
        move |_| job.start(|subject| Graph(subject.clone()))
    };
    html! {
        <div class="analysis">
            if let JobState::Idle = job.state() {
                <div class="row">
                    <button class="button tinted" onclick={start}>{Icon::Branch}{t!("graph-draw")}</button>
                    <p class="muted">{t!("graph-intro")}</p>
                </div>
            }
            {underway(job, |_| t!("graph-drawing"))}
            <Drawing {job} onload={&*onload} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DrawingProps {
    job: JobHandle<Graph>,
    onload: Callback<Replay>,
}

#[component]
fn Drawing(DrawingProps { job, onload }: &DrawingProps) -> Html {
    let chosen = use_state(|| None::<usize>);
    use_effect_with(job.clone(), {
        let chosen = chosen.setter();
        move |_| chosen.set(None)
    });
    let (Some(subject), Some(answer)) = (job.question(), job.answer()) else {
        return Html::default();
    };
    let Some(graph) = &**answer else {
        return notice(Tone::Warn, t!("graph-too-large", limit = MAX_NODES));
    };
    let (points, size) = place(graph);
    let node = |(index, node): (usize, &interpreter::StateNode)| {
        let onclick = {
            let (answer, chosen, onload) = (answer.clone(), chosen.setter(), onload.clone());
            let subject = subject.clone();
            move |_| {
                let Some(graph) = &*answer else { return };
                chosen.set(Some(index));
                let schedule = graph.nodes[index].schedule.clone();
                onload.emit(Replay::of(schedule).with_input(Some(&subject.input)));
            }
        };
        let Point { x, y } = points[index];
        let label =
            t!("graph-state", number = index, fate = fate_name(node.fate), depth = node.depth);
        html! {
            <button class="state" style={format!("left: {}rem; top: {}rem", x / 16.0, y / 16.0)} {onclick}
                aria-label={label.clone()} title={label} data-roving=""
                aria-current={(*chosen == Some(index)).then_some("true")}
                tabindex={if chosen.unwrap_or(0) == index { "0" } else { "-1" }}>
                {glyph(node.fate)}
            </button>
        }
    };
    let is_numbered = |edge: &&StateEdge| {
        graph.edges.len() <= MAX_NUMBERED || *chosen == Some(edge.from as usize)
    };
    let count = |fate: Fate| graph.nodes.iter().filter(|node| node.fate == fate).count();
    html! {
        <>
            <p class="legend">
                {for FATES.into_iter().filter(|&fate| count(fate) > 0).map(|fate| html! {
                    <span title={fate_meaning(fate)}>
                        {glyph(fate)}{t!("graph-count", fate = fate_name(fate), count = count(fate))}
                    </span>
                })}
                <span>{t!("graph-help")}</span>
            </p>
            <div class="state-graph scroll" role="group" aria-label={t!("graph")} onkeydown={rove}>
                <div style={format!("width: {}rem; height: {}rem", size.x / 16.0, size.y / 16.0)}>
                    <svg class="edges" viewBox={format!("0 0 {} {}", size.x, size.y)} aria-hidden="true">
                        {for graph.edges.iter().map(|it| edge(it, &points, *chosen))}
                        {for graph.edges.iter().filter(is_numbered).map(|it| mover(it, &points))}
                    </svg>
                    {for graph.nodes.iter().enumerate().map(node)}
                </div>
            </div>
        </>
    }
}

/// Each node's centre, and the size of the whole.
fn place(graph: &StateGraph) -> (Vec<Point>, Point) {
    let edges: Vec<_> = graph.edges.iter().map(|it| (it.from as usize, it.to as usize)).collect();
    let places = layers::arrange(graph.nodes.len(), &edges);
    let middle = places.iter().map(|place| place.column).fold(0.0, f64::max) * NODE_GAP + MARGIN;
    let point = |place: &layers::Place| Point {
        x: place.row as f64 * LAYER_GAP + MARGIN,
        y: place.column * NODE_GAP + middle,
    };
    let points: Vec<_> = places.iter().map(point).collect();
    let width = points.iter().map(|point| point.x).fold(0.0, f64::max) + MARGIN;
    (points, Point { x: width, y: 2.0 * middle })
}

fn edge(edge: &StateEdge, points: &[Point], chosen: Option<usize>) -> Html {
    let (from, to) = (points[edge.from as usize], points[edge.to as usize]);
    let forward = to.x > from.x;
    let path = if edge.from == edge.to {
        format!("M{} {}c-8-14 16-14 8 0", from.x - 4.0, from.y - 8.0)
    } else {
        let bow = if forward { 0.0 } else { NODE_GAP };
        arrow(from.towards(to, RADIUS), to.towards(from, RADIUS), bow, 5.0)
    };
    let title = match edge.told.is_empty() {
        true => edge.process_name.clone(),
        false => t!("story-line", name = &edge.process_name, phrases = edge.told.clone()),
    };
    let lit = chosen == Some(edge.from as usize);
    html! {
        <path class={classes!("hued", (!forward).then_some("back"), lit.then_some("lit"))}
            style={hue_style(edge.process)} d={path}><title>{title}</title></path>
    }
}

/// The number of the process that moves, on its arrow.
fn mover(edge: &StateEdge, points: &[Point]) -> Html {
    let (from, to) = (points[edge.from as usize], points[edge.to as usize]);
    if to.x <= from.x {
        return Html::default();
    }
    let Point { x, y } = from.towards(to, 2.0 * RADIUS);
    html! {
        <text class="hued" style={hue_style(edge.process)} x={x.to_string()} y={y.to_string()}>
            {edge.process}
        </text>
    }
}

/// Each fate has a shape of its own, as well as a colour.
fn glyph(fate: Fate) -> Html {
    let (class, path) = match fate {
        Fate::Safe => ("safe", "M0-6a6 6 0 1 0 .01 0z"),
        Fate::Doomed => ("doomed", "M0-8L8 0 0 8-8 0z"),
        Fate::Deadlocked => ("dead", "M-8-8H8V8H-8zM-3.5-3.5l7 7M3.5-3.5l-7 7"),
        Fate::Failed => ("dead", "M0-10L10 8H-10zM0-3v4M0 4.5v.1"),
        Fate::Finished => ("done", "M0-9a9 9 0 1 0 .01 0zM-4 0l3 3 5-6"),
    };
    html! { <svg class={classes!("fate", class)} viewBox="-12 -12 24 24" aria-hidden="true"><path d={path} /></svg> }
}

fn fate_name(fate: Fate) -> String {
    match fate {
        Fate::Safe => t!("fate-safe"),
        Fate::Doomed => t!("fate-doomed"),
        Fate::Deadlocked => t!("fate-deadlocked"),
        Fate::Failed => t!("fate-failed"),
        Fate::Finished => t!("fate-finished"),
    }
}

fn fate_meaning(fate: Fate) -> Option<String> {
    match fate {
        Fate::Safe => Some(t!("fate-safe-meaning")),
        Fate::Doomed => Some(t!("fate-doomed-meaning")),
        Fate::Deadlocked | Fate::Failed | Fate::Finished => None,
    }
}
