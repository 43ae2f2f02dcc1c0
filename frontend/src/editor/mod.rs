//! The source editor: CodeMirror, driven by properties.

mod c_vocabulary;
mod document;
mod phrases;
mod vocabulary;

pub use document::{Document, Part};

use crate::glue::{self, json};
use interpreter::{Dialect, Severity};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

/// An error or warning to underline. Ranges here and below count bytes.
#[derive(Clone, PartialEq, Serialize)]
pub struct Problem {
    #[serde(skip)]
    pub range: Range<usize>,
    pub severity: Severity,
    pub message: String,
    pub fix: Option<Fix>,
}

/// Text that mends a problem when put in its place.
#[derive(Clone, PartialEq, Serialize)]
pub struct Fix {
    pub label: String,
    pub text: String,
    /// Whether it cannot change the program's meaning, so that many may be applied unseen.
    pub harmless: bool,
}

/// Where a process stands.
#[derive(Clone, PartialEq, Serialize)]
pub struct Mark {
    #[serde(skip)]
    pub range: Range<usize>,
    pub badge: String,
    pub title: String,
    pub hue: u16,
    pub blocked: bool,
    /// The run has stopped here with an error.
    pub failed: bool,
    /// The editor keeps the current mark in view.
    pub current: bool,
}

pub enum Errand {
    /// Put the cursor at an offset.
    Visit(usize),
    /// Put the cursor in the next editable part.
    VisitNextPart,
    /// Apply these problems' fixes.
    Mend(Vec<Problem>),
}

/// Each request is new, even for the same errand.
#[derive(Clone)]
pub struct Request(pub Rc<Errand>);

impl PartialEq for Request {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// Passing back what `onchange` gave keeps the cursor and the undo history; any other
    /// document replaces them.
    pub document: Document,
    /// Which of a program's files the document is; empty for the main one.
    #[prop_or_default]
    pub file: String,
    #[prop_or_default]
    pub dialect: Dialect,
    #[prop_or_default]
    pub onchange: Callback<Document>,
    #[prop_or_default]
    pub problems: Rc<Vec<Problem>>,
    #[prop_or_default]
    pub marks: Vec<Mark>,
    #[prop_or_default]
    pub request: Option<Request>,
    /// A file, and its lines from 1 that have a breakpoint.
    #[prop_or_default]
    pub onbreakpoints: Callback<(String, Vec<u32>)>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Report {
    Edited(Vec<Part>),
    Breakpoints(String, Vec<u32>),
}

#[derive(Serialize)]
struct Setup {
    label: String,
    hint: String,
    phrases: phrases::Phrases,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Syntax {
    is_c: bool,
    words: Vec<vocabulary::Word>,
}

#[derive(Serialize)]
struct Placed<'a, T> {
    from: usize,
    to: usize,
    #[serde(flatten)]
    item: &'a T,
}

pub struct Editor {
    node: NodeRef,
    listener: Closure<dyn Fn(String)>,
    view: Option<glue::Editor>,
    /// What CodeMirror holds, which runs ahead of the properties while the user types.
    held: Document,
}

impl Component for Editor {
    type Message = Report;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let listener = Closure::new(move |report: String| {
            link.send_message_batch(serde_json::from_str::<Report>(&report).into_iter().collect());
        });
        Self {
            node: NodeRef::default(),
            listener,
            view: None,
            held: context.props().document.clone(),
        }
    }

    fn update(&mut self, context: &Context<Self>, report: Report) -> bool {
        match report {
            Report::Edited(parts) => {
                self.held = Document::new(parts);
                context.props().onchange.emit(self.held.clone());
            }
            Report::Breakpoints(file, lines) => context.props().onbreakpoints.emit((file, lines)),
        }
        false
    }

    fn changed(&mut self, context: &Context<Self>, before: &Props) -> bool {
        self.show(context.props(), Some(before));
        false
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! { <div class="editor" ref={&self.node} /> }
    }

    fn rendered(&mut self, context: &Context<Self>, _first: bool) {
        let Some(parent) = self.node.cast() else { return };
        let setup =
            Setup { label: t!("editor-label"), hint: t!("editor-hint"), phrases: phrases::all() };
        self.view = Some(glue::Editor::new(&parent, &json(&setup), &self.listener));
        self.show(context.props(), None);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.view.iter().for_each(glue::Editor::destroy);
    }
}

impl Editor {
    fn show(&mut self, props: &Props, before: Option<&Props>) {
        let Some(view) = &self.view else { return };
        let document = &props.document;
        let is_c = props.dialect == Dialect::C;
        if before.is_none_or(|before| (before.dialect == Dialect::C) != is_c) {
            view.use_syntax(&json(&Syntax { is_c, words: vocabulary::of(is_c) }));
        }
        let switched = before.is_none_or(|before| before.file != props.file);
        let edited = before.is_some_and(|before| before.document != *document);
        if switched || (edited && *document != self.held) {
            view.load(&props.file, &json(&document.parts()));
            self.held = document.clone();
        }
        let is_new_request = before.is_some_and(|before| before.request != props.request);
        let before = before.filter(|_| !edited && !switched);
        if before.is_none_or(|before| before.problems != props.problems) {
            view.show_problems(&placed(document, &props.problems, |problem| &problem.range));
        }
        if before.is_none_or(|before| before.marks != props.marks) {
            view.show_marks(&placed(document, &props.marks, |mark| &mark.range));
            if let Some(current) = props.marks.iter().find(|mark| mark.current) {
                view.reveal(document.position(current.range.start));
            }
        }
        match props.request.as_ref().filter(|_| is_new_request).map(|it| &*it.0) {
            Some(Errand::Visit(offset)) => view.visit(document.position(*offset)),
            Some(Errand::VisitNextPart) => view.visit_next_part(),
            Some(Errand::Mend(problems)) => view.mend(&placed(document, problems, |it| &it.range)),
            None => {}
        }
    }
}

fn placed<T: Serialize>(
    document: &Document,
    items: &[T],
    range: fn(&T) -> &Range<usize>,
) -> String {
    let place = |item| {
        let range = range(item);
        Placed { from: document.position(range.start), to: document.position(range.end), item }
    };
    json(&items.iter().map(place).collect::<Vec<_>>())
}
