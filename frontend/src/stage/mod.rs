//! The picture of one moment: processes as tokens, the objects they wait on, and the variables.

mod cast;
mod mechanisms;
mod token;
mod variables;
mod waits;

pub use mechanisms::NegativeCounts;
pub use token::{badge, hue, hue_style};
pub use variables::Variables;

use crate::debugger::{Action, DebuggerProps, Session};
use crate::glue::Motion;
use cast::Cast;
use interpreter::{Ending, ProcessId, ProcessState};
use std::sync::Arc;
use waits::WaitGraph;
use yew::prelude::*;

const MAX_OBJECTS: usize = 120;

pub struct Stage {
    node: NodeRef,
    motion: Option<Motion>,
    onstep: Callback<ProcessId>,
}

impl Component for Stage {
    type Message = ProcessId;
    type Properties = DebuggerProps;

    fn create(context: &Context<Self>) -> Self {
        Self { node: NodeRef::default(), motion: None, onstep: context.link().callback(|id| id) }
    }

    fn update(&mut self, context: &Context<Self>, process: ProcessId) -> bool {
        context.props().debugger.act(Action::StepProcess(process, None));
        false
    }

    fn changed(&mut self, context: &Context<Self>, _: &DebuggerProps) -> bool {
        if let (Some(motion), Some(session)) = (&self.motion, context.props().debugger.session()) {
            motion.note(session.glide_time());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let debugger = &context.props().debugger;
        let session = debugger.session();
        let density = session.as_deref().and_then(density);
        let stale = session.is_some() && !debugger.is_runnable();
        html! {
            <div class="stage-frame">
                <div ref={&self.node} class={classes!("stage", density)}
                    role="group" aria-label={t!("stage")} tabindex="0" inert={stale}>
                    if let Some(session) = session { {self.scene(&session)} }
                </div>
                if !debugger.is_runnable() {
                    <p class="stage-excuse">{t!("stage-has-errors")}</p>
                }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _first: bool) {
        let Some(node) = self.node.cast() else { return };
        if let Some(session) = context.props().debugger.session() {
            let scene = Arc::as_ptr(session.program()) as usize;
            self.motion.get_or_insert_with(|| Motion::new(&node)).glide(scene);
        }
    }
}

impl Stage {
    fn scene(&self, session: &Session) -> Html {
        let snapshot = &session.snapshot;
        let cast = Cast::new(session, &self.onstep);
        // The objects come first, so that the zones take whoever is in no queue on show.
        let objects = objects(session, &cast);
        let zone = |class: &'static str, title: String, belongs: fn(ProcessState) -> bool| {
            let members = snapshot.processes.iter().filter(|process| belongs(process.state));
            html! {
                <div class={classes!("zone", class)} role="group" aria-label={title.clone()}>
                    <p class="caption" aria-hidden="true">{title}</p>
                    <div class="tokens" data-steady="">{cast.unplaced(members.map(|it| it.id))}</div>
                </div>
            }
        };
        html! {
            <>
                if is_deadlocked(session) { <WaitGraph snapshot={snapshot.clone()} /> }
                <div class="zones">
                    {zone("ready", t!("zone-ready"), |state| state == ProcessState::Ready)}
                    {zone("running", t!("zone-running"), |state| state == ProcessState::Running)}
                    {zone("parked", t!("zone-parked"), is_parked)}
                    {zone("finished", t!("zone-finished"), |state| state == ProcessState::Finished)}
                </div>
                {objects}
                <Variables variables={snapshot.variables.clone()} clock={snapshot.clock}
                    latest={session.latest.clone()} />
                if snapshot.abridged { <p class="muted">{t!("stage-abridged")}</p> }
            </>
        }
    }
}

/// Tokens shrink in a crowd, and may grow when there is little to show.
fn density(session: &Session) -> Option<&'static str> {
    // Lanes remember processes that have gone, so the size holds when a `cobegin` ends.
    let processes = session.player.recording().lanes().names().len();
    match (processes, session.snapshot.objects.len()) {
        (13.., _) => Some("crowded"),
        (..=5, ..=3) => Some("sparse"),
        _ => None,
    }
}

fn is_parked(state: ProcessState) -> bool {
    use ProcessState::{Blocked, Created, Joining, Sleeping};
    matches!(state, Created | Joining | Sleeping | Blocked)
}

/// Everyone is blocked, or a counterexample has reached the point where its victims are for good.
fn is_deadlocked(session: &Session) -> bool {
    let (player, recording) = (&session.player, session.player.recording());
    let is_blocked =
        |victim: &ProcessId| recording.now().process_state(*victim) == Some(ProcessState::Blocked);
    let at_rest = recording.upcoming().is_none() && player.loop_start().is_none();
    recording.now().ending() == Some(&Ending::Deadlock)
        || (at_rest && player.victims().iter().any(is_blocked))
}

fn objects(session: &Session, cast: &Cast) -> Html {
    let objects = &session.snapshot.objects;
    let hidden = objects.len().saturating_sub(MAX_OBJECTS);
    html! {
        if !objects.is_empty() {
            <div class="objects">
                {for objects.iter().take(MAX_OBJECTS).map(|object| mechanisms::card(object, cast))}
                if hidden > 0 { <p class="muted">{t!("stage-more", count = hidden)}</p> }
            </div>
        }
    }
}
