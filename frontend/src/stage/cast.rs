//! Hands out each process's one token, to the first place on the stage that asks for it.

use super::token::{Token, badge, hue_style};
use crate::debugger::{Event, Session, find_process};
use interpreter::{ProcessId, ProcessView, Waiter};
use std::cell::RefCell;
use std::collections::BTreeSet;
use yew::prelude::*;

/// A place shows this many tokens, and counts the rest.
const MAX_TOKENS: usize = 64;

pub struct Cast<'a> {
    session: &'a Session,
    onstep: &'a Callback<ProcessId>,
    placed: RefCell<BTreeSet<ProcessId>>,
}

impl<'a> Cast<'a> {
    pub fn new(session: &'a Session, onstep: &'a Callback<ProcessId>) -> Self {
        Self { session, onstep, placed: RefCell::default() }
    }

    /// The latest event that acted on an object.
    pub fn event_on(&self, object: &str) -> Option<&Event> {
        let mut latest = self.session.latest.iter().rev().map(|event| &**event);
        latest.find(|event| event.happening.object.as_deref() == Some(object))
    }

    /// Tokens for those of the processes that have none yet.
    pub fn unplaced(&self, processes: impl Iterator<Item = ProcessId>) -> Html {
        let free: Vec<_> = processes.filter(|&process| self.claim(process)).collect();
        limited(free.len(), free.iter().map(|&process| self.token(process, None)))
    }

    /// A queue's waiters. One that is already in another queue appears as a mention.
    pub fn queue(&self, waiters: &[Waiter]) -> Html {
        let claimed: Vec<_> = waiters.iter().map(|waiter| self.claim(waiter.process)).collect();
        let tokens = waiters.iter().zip(claimed).map(|(waiter, claimed)| match claimed {
            true => self.token(waiter.process, waiter.detail.clone()),
            false => self.mention(waiter.process),
        });
        limited(waiters.len(), tokens)
    }

    pub fn mentions(&self, processes: &[ProcessId]) -> Html {
        limited(processes.len(), processes.iter().map(|&process| self.mention(process)))
    }

    /// A process's name and colour, where its token is somewhere else.
    pub fn mention(&self, process: ProcessId) -> Html {
        html! {
            <span key={format!("mention {process}")} class="mention hued" style={hue_style(process)}>
                {badge(process)}{self.view(process).map(|view| view.name.clone())}
            </span>
        }
    }

    fn view(&self, process: ProcessId) -> Option<&ProcessView> {
        find_process(&self.session.snapshot, process)
    }

    fn claim(&self, process: ProcessId) -> bool {
        self.placed.borrow_mut().insert(process)
    }

    fn token(&self, id: ProcessId, detail: Option<String>) -> Html {
        let Some(process) = self.view(id).cloned() else { return Html::default() };
        let recording = self.session.player.recording();
        let troubled_from = self.session.player.loop_start().unwrap_or(recording.choices().len());
        let victim =
            recording.position() >= troubled_from && self.session.player.victims().contains(&id);
        let line = self.session.line(process.line);
        html! { <Token key={id} {process} {line} {detail} {victim} onstep={self.onstep} /> }
    }
}

fn limited(count: usize, tokens: impl Iterator<Item = Html>) -> Html {
    html! {
        <>
            <>{for tokens.take(MAX_TOKENS)}</>
            if count > MAX_TOKENS {
                <span class="muted">{t!("stage-more", count = count - MAX_TOKENS)}</span>
            }
        </>
    }
}
