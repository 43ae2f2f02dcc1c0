//! One line on what has just happened, which screen readers hear too.

use crate::debugger::{Debugger, MAX_STEPS, Pause, Session};
use crate::route::Route;
use crate::stage::badge;
use crate::text::{rich, say};
use crate::widgets::{Tone, notice};
use interpreter::{Ending, Message};
use yew::prelude::*;
use yew_router::prelude::Link;

/// A statement with a loop inside can do more than anyone would read.
const MAX_PHRASES: usize = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub debugger: Debugger,
    /// Whether to introduce Check and the course before the first step.
    pub welcomes: bool,
}

#[component]
pub fn Narration(Props { debugger, welcomes }: &Props) -> Html {
    let session = debugger.session().filter(|_| debugger.is_runnable());
    let playing = session.as_ref().is_some_and(|session| session.playing);
    let line = session
        .map(|it| upshot(&it).or_else(|| latest(&it)).unwrap_or_else(|| invitation(*welcomes)));
    // A running program would talk over itself, so only the line where it stops is announced.
    html! {
        <div class="narration">
            <div aria-hidden="true">{line.clone().filter(|_| playing)}</div>
            <div role="status">{line.filter(|_| !playing)}</div>
        </div>
    }
}

/// Why the run has stopped, if that is news.
fn upshot(session: &Session) -> Option<Html> {
    let run = session.player.recording().now();
    let (tone, text) = match (session.player.pause(), run.ending()) {
        (Some(Pause::Misfit), _) => (Tone::Warn, t!("replay-misfit")),
        (Some(Pause::TooLong), _) => (Tone::Warn, t!("run-too-long", limit = MAX_STEPS)),
        (Some(Pause::Breakpoint(process)), _) => {
            let (name, line) = (run.process_name(process), session.line(run.line(process)));
            let text = t!("at-breakpoint", name = name, line = line);
            return Some(html! { <p class="told">{badge(process)}<span>{rich(&text)}</span></p> });
        }
        (_, Some(Ending::Finished)) => (Tone::Good, t!("run-finished", steps = run.steps())),
        (_, Some(Ending::Deadlock)) => (Tone::Bad, t!("run-deadlocked")),
        (_, Some(Ending::Failed(failure))) => {
            let (name, reason) = (&failure.process_name, say(&failure.message));
            (
                Tone::Bad,
                t!("run-failed", name = name, line = session.line(failure.line), reason = reason),
            )
        }
        _ => return None,
    };
    Some(notice(tone, rich(&text)))
}

fn invitation(welcomes: bool) -> Html {
    html! {
        <p class="told muted">
            if welcomes {
                <span>{t!("run-welcome")}{" "}<Link<Route> to={Route::Course}>{t!("run-welcome-link")}</Link<Route>></span>
            } else {
                {t!("run-invitation")}
            }
        </p>
    }
}

fn latest(session: &Session) -> Option<Html> {
    let (first, last) = (session.latest.first()?, session.latest.last()?);
    let told = session.latest.iter().flat_map(|event| &event.happening.told);
    let phrases: Vec<Message> = told.take(MAX_PHRASES).cloned().collect();
    let text = if phrases.is_empty() {
        let code = session.program().source().excerpt(first.line);
        t!("told-nothing", name = &first.name, line = session.line(first.line), code = code)
    } else {
        t!("told", name = &first.name, line = session.line(first.line), phrases = phrases)
    };
    Some(html! { <p class="told">{badge(last.process)}<span>{rich(&text)}</span></p> })
}
