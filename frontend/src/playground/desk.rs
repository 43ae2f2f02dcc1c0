//! What the playground has open, and how that changes.

use super::link::{Link, SharedRun, Unreadable};
use super::project::Project;
use super::{drafts, gallery};
use crate::editor::Document;
use crate::glue::window;
use crate::storage;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use yew::prelude::*;

#[derive(Clone)]
pub struct Desk {
    pub project: Rc<Project>,
    pub document: Document,
    /// What the latest share link asks of the debugger.
    pub arrival: Option<Rc<Arrival>>,
    pub remark: Option<String>,
}

pub struct Arrival {
    pub run: Option<SharedRun>,
    pub seed: Option<u64>,
}

pub enum Change {
    Typed(Document),
    /// The same draft, with other options or input.
    Adjusted(Project),
    Opened(Project),
    FollowedLink,
    Remark(Option<String>),
}

impl Desk {
    /// The share link in the address, or else the latest draft, or else the first example.
    pub fn restore() -> Self {
        // The latest draft may be what crashed the page, and would do so at every load.
        let crashed = storage::load(storage::CRASHED).unwrap_or(false);
        storage::save(storage::CRASHED, &false);
        let latest = drafts::all().into_iter().next().filter(|_| !crashed);
        let project = latest.unwrap_or_else(gallery::first);
        let remark = crashed.then(|| t!("crash-recovered"));
        let document = Document::editable(&project.source);
        let mut desk = Self { project: project.into(), document, arrival: None, remark };
        desk.follow_link();
        desk
    }

    fn follow_link(&mut self) {
        match Link::from_fragment(&window().location().hash().unwrap_or_default()) {
            Some(Ok(Link { project, run, seed })) => {
                self.open(project);
                self.arrival = Some(Rc::new(Arrival { run, seed }));
            }
            Some(Err(Unreadable::Damaged)) => self.remark = Some(t!("link-damaged")),
            Some(Err(Unreadable::TooNew)) => self.remark = Some(t!("link-too-new")),
            None => {}
        }
    }

    fn open(&mut self, project: Project) {
        self.document = Document::editable(&project.source);
        self.remark = None;
        self.keep(Project { source: self.document.text().to_string(), ..project }, false);
    }

    fn keep(&mut self, project: Project, is_edit: bool) {
        if !drafts::keep(&project, is_edit.then_some(&self.project)) {
            self.remark = Some(t!("draft-not-stored"));
        }
        self.project = project.into();
    }
}

impl Reducible for Desk {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let mut desk = Rc::unwrap_or_clone(self);
        if !matches!(change, Change::FollowedLink | Change::Remark(_)) {
            leave_link();
        }
        match change {
            Change::Typed(document) => {
                let Project { options, input, .. } = &*desk.project;
                let source = document.text().to_string();
                desk.keep(Project { source, options: *options, input: input.clone() }, true);
                desk.document = document;
            }
            Change::Adjusted(project) => desk.keep(project, true),
            Change::Opened(project) => desk.open(project),
            Change::FollowedLink => desk.follow_link(),
            Change::Remark(remark) => desk.remark = remark,
        }
        desk.into()
    }
}

/// Once the program differs from the link's, a reload must bring back the draft instead.
fn leave_link() -> Option<()> {
    let location = window().location();
    location.hash().ok().filter(|fragment| !fragment.is_empty())?;
    let path = location.pathname().ok()?;
    window().history().ok()?.replace_state_with_url(&JsValue::NULL, "", Some(&path)).ok()
}
