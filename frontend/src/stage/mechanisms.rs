//! A card for each thing that processes wait on. A new mechanism adds an arm to [`picture`].

use super::cast::Cast;
use crate::debugger::Event;
use interpreter::{ObjectKind, ObjectView, QueueRole, QueueView};
use yew::prelude::*;

const MAX_PIPS: i64 = 8;
const MAX_SLOTS: usize = 16;

/// What sets one mechanism's card apart.
#[derive(Default)]
struct Picture {
    kind: String,
    /// Its own state, beside its name.
    gauge: Html,
    /// Its own state, above its queues.
    body: Html,
    /// What to call its holders, if it can have any.
    holders: Option<String>,
    wide: bool,
}

pub fn card(object: &ObjectView, cast: &Cast) -> Html {
    let event = cast.event_on(&object.name);
    let Picture { kind, gauge, body, holders, wide } = picture(object, event, cast);
    let class = classes!("object", wide.then_some("wide"), event.map(|_| "touched"));
    let label = t!("object-label", kind = &kind, name = &object.name);
    html! {
        <div {class} role="group" aria-label={label}>
            <header>
                <div><code>{&object.name}</code><p class="muted">{kind}</p></div>
                {gauge}
            </header>
            {body}
            if let Some(title) = holders {
                {lane("inside", title, cast.mentions(&object.holders))}
            }
            {for object.queues.iter().map(|it| queue(it, cast))}
        </div>
    }
}

fn picture(object: &ObjectView, event: Option<&Event>, cast: &Cast) -> Picture {
    let waiting = object.queues.iter().map(|queue| queue.waiters.len()).sum::<usize>() as i64;
    let inside = || Some(t!("holders-inside"));
    let plain = |kind: String| Picture { kind, ..Picture::default() };
    match &object.kind {
        ObjectKind::Semaphore { count, binary, kind } => Picture {
            gauge: html! { <Count count={*count} {waiting} /> },
            ..plain(match binary {
                true => t!("kind-binary-semaphore", kind = kind.name()),
                false => t!("kind-semaphore", kind = kind.name()),
            })
        },
        ObjectKind::TaggedSemaphore { free, units, tag } => Picture {
            gauge: html! {
                <div class="readings">
                    {reading("R", t!("tagged-free", units = *units), free.to_string())}
                    {reading("P", t!("tagged-waiting"), waiting.to_string())}
                    {reading("T", t!("tagged-tag"), tag.clone().unwrap_or_else(|| "–".into()))}
                </div>
            },
            holders: inside(),
            wide: true,
            ..plain(t!("kind-tagged-semaphore"))
        },
        ObjectKind::Monitor { kind } => Picture {
            holders: inside(),
            wide: true,
            ..plain(t!("kind-monitor", kind = kind.name()))
        },
        ObjectKind::Region => Picture { holders: inside(), wide: true, ..plain(t!("kind-region")) },
        ObjectKind::Mailbox { capacity, items, lost, may_lose } => Picture {
            gauge: html! {
                <p class="muted">
                    {t!("mailbox-fill", count = items.len(), capacity = *capacity)}
                    if *may_lose > 0 { <br />{t!("mailbox-lost", lost = *lost, limit = *may_lose)} }
                </p>
            },
            body: slots(items, *capacity as usize),
            wide: true,
            ..plain(t!("kind-mailbox"))
        },
        ObjectKind::Board { notes } => {
            Picture { body: slots(notes, notes.len()), wide: true, ..plain(t!("kind-board")) }
        }
        ObjectKind::Channel => {
            Picture { gauge: hand_over(event, cast), wide: true, ..plain(t!("kind-channel")) }
        }
        ObjectKind::Entry => {
            Picture { gauge: hand_over(event, cast), wide: true, ..plain(t!("kind-entry")) }
        }
        ObjectKind::Section { capacity, group } => Picture {
            gauge: html! {
                <p class="muted">
                    // Until someone enters, a section for groups looks like one for a single process.
                    if *capacity == Some(1) && object.holders.is_empty() {
                        {t!("section-empty")}
                    } else if let Some(capacity) = capacity {
                        {t!("section-fill", count = object.holders.len(), capacity = *capacity)}<br />
                    }
                    {group.as_ref().map(|group| t!("section-group", group = group))}
                </p>
            },
            holders: inside(),
            ..plain(t!("kind-section"))
        },
    }
}

/// Whether a semaphore with waiters shows minus their number, as many textbooks have it.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct NegativeCounts(pub bool);

#[derive(PartialEq, Properties)]
struct CountProps {
    count: i64,
    waiting: i64,
}

#[component]
fn Count(&CountProps { count, waiting }: &CountProps) -> Html {
    let NegativeCounts(negative) = use_context().unwrap_or_default();
    let shown = if negative && count == 0 { -waiting } else { count };
    let pips = if count <= MAX_PIPS { count } else { 0 };
    html! {
        <div class="count" role="img" aria-label={t!("semaphore-count", count = shown)}>
            <span class="pips">{for (0..pips).map(|_| html! { <i /> })}</span>
            <strong>{shown.to_string().replace('-', "−")}</strong>
        </div>
    }
}

fn reading(letter: &'static str, meaning: String, value: String) -> Html {
    html! {
        <p class="reading"><span><b>{letter}</b>{" "}{meaning}</span><strong>{value}</strong></p>
    }
}

fn slots(items: &[String], capacity: usize) -> Html {
    let slot = |index: usize| match items.get(index) {
        Some(item) => html! { <code class="slot full">{item}</code> },
        None => html! { <span class="slot" /> },
    };
    let hidden = items.len().saturating_sub(MAX_SLOTS);
    let contents = html! {
        <>
            {for (0..capacity.min(MAX_SLOTS)).map(slot)}
            if hidden > 0 { <span class="muted">{t!("stage-more", count = hidden)}</span> }
        </>
    };
    lane("slots", t!("mailbox-items"), contents)
}

/// The two processes that have just met, if any have.
fn hand_over(event: Option<&Event>, cast: &Cast) -> Html {
    let meeting = event.and_then(|event| Some((event.process, event.happening.partner?)));
    let Some((process, partner)) = meeting else { return Html::default() };
    html! {
        <div class="meeting" role="group" aria-label={t!("hand-over")} title={t!("hand-over")}>
            {cast.mention(process)}<span key="line" class="handshake" />{cast.mention(partner)}
        </div>
    }
}

fn queue(queue: &QueueView, cast: &Cast) -> Html {
    let title = match &queue.role {
        QueueRole::Waiting => t!("queue-waiting"),
        QueueRole::Entry => t!("queue-entry"),
        QueueRole::Urgent => t!("queue-urgent"),
        QueueRole::Condition(name) => t!("queue-condition", name = name),
        QueueRole::Guard => t!("queue-guard"),
        QueueRole::Senders => t!("queue-senders"),
        QueueRole::Receivers => t!("queue-receivers"),
        QueueRole::Callers => t!("queue-callers"),
        QueueRole::Acceptor => t!("queue-acceptor"),
        QueueRole::Served => t!("queue-served"),
    };
    lane("queue", title, cast.queue(&queue.waiters))
}

fn lane(class: &'static str, title: String, contents: Html) -> Html {
    html! {
        <div class={classes!("lane", class)} role="group" aria-label={title.clone()}>
            <span class="lane-title" aria-hidden="true">{title}</span>
            <div class="tokens" data-steady="">{contents}</div>
        </div>
    }
}
