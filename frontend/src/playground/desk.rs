//! What the playground has open, and how that changes.

use super::drafts::Drafts;
use super::files::{self, Picked};
use super::gallery;
use super::link::{Link, SharedRun, Unreadable};
use super::project::Project;
use crate::editor::Document;
use crate::glue::window;
use crate::storage;
use crate::unsent::Owner;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use yew::prelude::*;

thread_local! {
    static LAST_OWNER: Cell<Owner> = const { Cell::new(Owner::Guest) };
}

#[derive(Clone)]
pub struct Desk {
    pub project: Rc<Project>,
    /// Where the browser keeps it.
    pub drafts: Drafts,
    /// The main file.
    pub document: Document,
    /// The included file that is on show in its place, and its name.
    pub included: Option<(String, Document)>,
    /// What the latest share link asks of the debugger.
    pub arrival: Option<Rc<Arrival>>,
    pub remark: Option<String>,
    pub guess: Option<Guess>,
}

/// Files whose encoding can still be changed, since nothing has been typed into them.
#[derive(Clone, PartialEq)]
pub struct Guess {
    pub picked: Rc<Picked>,
    pub encoding: String,
    /// What was open before they were.
    before: Rc<Project>,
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
    Picked(Rc<Picked>),
    /// The files just picked are to be read in this one.
    Encoding(String),
    /// An included file, or with an empty name the main one.
    Show(String),
    Add(String),
    Remove(String),
    FollowedLink,
    Remark(Option<String>),
}

impl Desk {
    /// The share link in the address, or else this tab's draft, or else the first example.
    pub fn restore(owner: Owner) -> Self {
        // The latest draft may be what crashed the page, and would do so at every load.
        let crashed = storage::load(storage::CRASHED).unwrap_or(false);
        storage::save(storage::CRASHED, &false);
        // A link may hold an answer, which the next visitor must not get from the address.
        if LAST_OWNER.replace(owner) != owner && owner == Owner::Guest {
            leave_link();
        }
        let drafts = Drafts::of(owner);
        let project = (!crashed).then(|| drafts.resume()).flatten().unwrap_or_else(|| {
            // Stored too, or a reload would show whatever another tab has opened since.
            let first = gallery::first();
            drafts.open(&first);
            first
        });
        let remark = crashed.then(|| t!("crash-recovered"));
        let document = Document::editable(&project.source);
        let mut desk = Self {
            project: project.into(),
            drafts,
            document,
            included: None,
            arrival: None,
            remark,
            guess: None,
        };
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
        self.lay_out(project, false);
    }

    fn lay_out(&mut self, mut project: Project, is_edit: bool) {
        self.document = Document::editable(&project.source);
        (self.included, self.remark, self.guess) = (None, None, None);
        project.source = self.document.text().to_string();
        for text in project.folder.files.values_mut() {
            *text = Document::editable(text).text().to_string();
        }
        self.keep(project, is_edit);
    }

    /// Opens files, or adds them to the program that was open `before`, if that includes them.
    fn take(&mut self, picked: Rc<Picked>, encoding: String, before: Rc<Project>) {
        let texts = match picked.decode(&encoding) {
            Ok(texts) => texts,
            Err(problem) => return self.remark = Some(problem),
        };
        let is_reread = !Rc::ptr_eq(&before, &self.project);
        if files::belong_to(&before, &texts) {
            let mut project = Project::clone(&before);
            let replaced = files::add(&mut project, texts);
            if !replaced.is_empty() && !is_reread {
                self.drafts.branch();
            }
            self.lay_out(project, true);
            if !replaced.is_empty() && self.remark.is_none() {
                self.remark = Some(t!("file-replaced", names = replaced));
            }
        } else {
            if is_reread {
                self.drafts.withdraw();
            }
            self.open(files::project_of(texts));
        }
        self.guess = picked.doubt().is_some().then_some(Guess { picked, encoding, before });
    }

    fn show(&mut self, file: String) {
        let text = self.project.folder.files.get(&file);
        self.included = text.map(|text| (file, Document::editable(text)));
    }

    fn edit(&mut self, edit: impl FnOnce(&mut Project)) {
        let mut project = Project::clone(&self.project);
        edit(&mut project);
        self.guess = None;
        self.keep(project, true);
    }

    fn typed(&mut self, document: Document) {
        let text = document.text().to_string();
        if let Some((name, _)) = self.included.take() {
            self.edit(|project| drop(project.folder.files.insert(name.clone(), text)));
            self.included = Some((name, document));
        } else {
            self.edit(|project| project.source = text);
            self.document = document;
        }
    }

    fn keep(&mut self, project: Project, is_edit: bool) {
        let is_stored =
            if is_edit { self.drafts.edit(&project) } else { self.drafts.open(&project) };
        if !is_stored {
            self.remark = Some(t!("draft-not-stored"));
        }
        self.project = project.into();
    }
}

impl Reducible for Desk {
    type Action = Change;

    fn reduce(self: Rc<Self>, change: Change) -> Rc<Self> {
        let on_show = self.included.as_ref().map_or("", |(name, _)| name);
        if matches!(&change, Change::Show(file) if file == on_show) {
            return self;
        }
        let mut desk = Rc::unwrap_or_clone(self);
        if !matches!(change, Change::FollowedLink | Change::Remark(_) | Change::Show(_)) {
            leave_link();
        }
        match change {
            Change::Typed(document) => desk.typed(document),
            Change::Adjusted(project) => desk.keep(project, true),
            Change::Opened(project) => desk.open(project),
            Change::Picked(picked) => {
                let encoding = picked.doubt().map(|(_, encoding)| encoding).unwrap_or_default();
                desk.take(picked, encoding.to_owned(), desk.project.clone());
            }
            Change::Encoding(encoding) => {
                if let Some(guess) = desk.guess.clone() {
                    desk.take(guess.picked, encoding, guess.before);
                }
            }
            Change::Show(file) => desk.show(file),
            Change::Add(file) => {
                desk.edit(|project| drop(project.folder.files.insert(file.clone(), String::new())));
                desk.show(file);
            }
            Change::Remove(file) => {
                desk.edit(|project| drop(project.folder.files.remove(&file)));
                desk.included = None;
            }
            Change::FollowedLink => desk.follow_link(),
            Change::Remark(remark) => (desk.remark, desk.guess) = (remark, None),
        }
        desk.into()
    }
}

/// Once the program differs from the link's, a reload must bring back the draft instead.
fn leave_link() -> Option<()> {
    let location = window().location();
    location.hash().ok().filter(|fragment| !fragment.is_empty())?;
    let path = location.pathname().ok()? + &location.search().ok()?;
    window().history().ok()?.replace_state_with_url(&JsValue::NULL, "", Some(&path)).ok()
}
