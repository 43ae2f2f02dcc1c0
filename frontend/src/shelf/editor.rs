//! The page that edits a lesson's draft, and saves it as the author types.

use super::desk::Desk;
use super::files::{self, Typing};
use super::outline::{Pane, outline};
use super::settings::settings;
use super::{publishing, status};
use crate::account::{Kept, Locker, use_identity};
use crate::forms::Opener;
use crate::route::{Route, use_go, use_title};
use crate::server::{Call, Trouble, use_fetched};
use crate::widgets::{Dialog, Icon, Tone, notice};
use api::authoring::{DRAFT, Draft, Edit};
use gloo_timers::callback::Timeout;
use serde_json::json;
use std::rc::Rc;
use yew::prelude::*;
use yew_router::prelude::Link;

const PAUSE_MILLISECONDS: u32 = 700;
const RETRY_MILLISECONDS: u32 = 3000;

#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub lesson: String,
}

#[component]
pub fn DraftPage(PageProps { lesson }: &PageProps) -> Html {
    let (draft, go) =
        (use_fetched::<Draft>(format!("shelf/{}", js_sys::encode_uri_component(lesson))), use_go());
    use_title(draft.as_ref().map_or_else(|_| t!("shelf"), |draft| draft.lesson.title.clone()));
    let locker = use_identity().locker();
    draft.map_or_else(|instead| instead, |draft| html! { <DraftEditor {draft} {go} {locker} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    draft: Rc<Draft>,
    go: Callback<Route>,
    locker: Locker,
}

enum Event {
    Show(Pane),
    Edit(Edit),
    Save,
    Saved(Vec<Edit>, Result<Box<Draft>, Trouble>),
    /// With the refusal that calls for it, if any.
    Reload(Option<Trouble>),
    Reloaded(Option<Trouble>, Result<Box<Draft>, Trouble>),
    Resolve(String, bool),
    ViewAsStudent,
}

struct DraftEditor {
    desk: Desk,
    pane: Pane,
    /// One request at a time, so that replies come in the order of their revisions.
    is_asking: bool,
    wants_reload: bool,
    wants_student_view: bool,
    timer: Option<Timeout>,
    trouble: Option<String>,
}

/// What is not yet saved is kept in the browser too, and taken up at the next visit.
fn backup_name(draft: &Draft) -> String {
    format!("lessons/{}", draft.lesson.id)
}

impl Component for DraftEditor {
    type Message = Event;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let draft = context.props().draft.clone();
        let backup = context.props().locker.load(&backup_name(&draft));
        let changes = backup.map(|kept| kept.work).unwrap_or_default();
        context.link().send_message(Event::Save);
        Self {
            desk: Desk::new(draft, changes),
            pane: Pane::File("lesson.md".to_owned()),
            is_asking: false,
            wants_reload: false,
            wants_student_view: false,
            timer: None,
            trouble: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        match event {
            Event::Show(pane) => self.pane = pane,
            Event::Edit(Edit::Write { path, text }) => {
                self.desk.write(path, text);
                self.save_in(context, PAUSE_MILLISECONDS);
            }
            Event::Edit(edit) => {
                self.desk.queue.push(edit);
                self.save(context);
            }
            Event::Save => self.save(context),
            Event::Saved(sent, reply) => self.saved(context, sent, reply),
            Event::Reload(refusal) => self.reload(context, refusal),
            Event::Reloaded(refusal, reply) => self.reloaded(context, refusal, reply),
            Event::Resolve(path, keep_mine) => {
                self.desk.resolve(&path, keep_mine);
                self.save(context);
            }
            Event::ViewAsStudent => {
                self.wants_student_view = true;
                self.save(context);
            }
        }
        self.back_up(context.props().locker);
        self.wants_student_view &= self.desk.is_saved() || self.is_asking || self.trouble.is_none();
        if self.wants_student_view && self.desk.is_saved() {
            context.props().go.emit(self.student_view());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (draft, link) = (&self.desk.draft, context.link());
        let (onshow, onedit) = (link.callback(Event::Show), link.callback(Event::Edit));
        let reload = link.callback(|()| Event::Reload(None));
        let pane = match &self.pane {
            Pane::Sharing => publishing::sharing(draft, &onedit, &reload, &context.props().go),
            Pane::Settings(id) => settings(draft, id, &onedit),
            Pane::File(path) => files::pane(
                &self.desk,
                &Typing { path: path.clone(), onedit: onedit.clone() },
                &onshow,
            ),
        };
        let publish = publishing::dialog(draft, self.desk.is_saved(), &onshow, &reload);
        html! {
            <div class="drafting">
                <header class="row">
                    <Link<Route> classes="way-back" to={Route::Shelf}>{Icon::Backward}{t!("shelf")}</Link<Route>>
                    <h1>{&draft.lesson.title}</h1>
                    {status(&draft.lesson)}
                    <span class="muted push" role="status">{if self.desk.is_saved() { t!("draft-saved") } else { t!("draft-unsaved") }}</span>
                    <button class="button" onclick={link.callback(|_| Event::ViewAsStudent)}>{t!("draft-view")}</button>
                    <Opener class="button primary" label={t!("draft-publish")} wide=true contents={publish} />
                </header>
                {outline(&self.desk, &self.pane, &onshow, &onedit)}
                <div class="drafting-pane">
                    <div class="flow">
                        if let Some(text) = &self.trouble { <div role="alert">{notice(Tone::Bad, text.clone())}</div> }
                        if !draft.flaws.is_empty() { {notice(Tone::Warn, publishing::remarks(&draft.flaws, &onshow))} }
                    </div>
                    {pane}
                </div>
                {self.desk.clash().map(|path| self.clash(context, path))}
            </div>
        }
    }

    fn destroy(&mut self, context: &Context<Self>) {
        if let Some((_, call)) = self.saving().filter(|_| !self.is_asking) {
            let (locker, name) = (context.props().locker, backup_name(&self.desk.draft));
            let backup = move |name: &str| locker.load::<serde_json::Value>(name);
            let sent = backup(&name);
            wasm_bindgen_futures::spawn_local(async move {
                if call.send().await.is_ok() && backup(&name) == sent {
                    locker.forget(&name);
                }
            });
        }
    }
}

impl DraftEditor {
    fn path(&self) -> String {
        format!("shelf/{}", self.desk.draft.lesson.id)
    }

    fn back_up(&self, locker: Locker) {
        let name = backup_name(&self.desk.draft);
        if self.desk.changes.is_empty() {
            locker.forget(&name);
        } else {
            locker.save(&name, &Kept { sent: false, work: &self.desk.changes });
        }
    }

    fn saving(&self) -> Option<(Vec<Edit>, Call)> {
        let edits = self.desk.edits()?;
        let call = Call::post(format!("{}/edits", self.path())).with(json!(edits));
        Some((edits.edits, call))
    }

    fn save_in(&mut self, context: &Context<Self>, milliseconds: u32) {
        let link = context.link().clone();
        self.timer = Some(Timeout::new(milliseconds, move || link.send_message(Event::Save)));
    }

    fn save(&mut self, context: &Context<Self>) {
        if self.wants_reload {
            self.reload(context, None);
        } else if let Some((sent, call)) = self.saving().filter(|_| !self.is_asking) {
            self.is_asking = true;
            context.link().send_future(async move { Event::Saved(sent, call.read().await) });
        }
    }

    fn saved(
        &mut self,
        context: &Context<Self>,
        sent: Vec<Edit>,
        reply: Result<Box<Draft>, Trouble>,
    ) {
        self.is_asking = false;
        match reply {
            Ok(draft) => {
                if sent.iter().any(|edit| matches!(edit, Edit::AddExercise { .. })) {
                    self.pane = draft
                        .exercises
                        .last()
                        .map_or(Pane::Sharing, |it| Pane::File(format!("{}/task.md", it.id)));
                }
                self.desk.saved(sent, *draft);
                self.trouble = None;
                self.save_in(
                    context,
                    if self.desk.queue.is_empty() { PAUSE_MILLISECONDS } else { 0 },
                );
            }
            Err(trouble) if trouble.passing => self.retry(context, &trouble),
            Err(refusal) => self.reload(context, Some(refusal)),
        }
    }

    fn retry(&mut self, context: &Context<Self>, trouble: &Trouble) {
        self.trouble = Some(t!("draft-kept", reason = &trouble.text));
        self.save_in(context, RETRY_MILLISECONDS);
    }

    fn reload(&mut self, context: &Context<Self>, refusal: Option<Trouble>) {
        self.wants_reload = std::mem::replace(&mut self.is_asking, true);
        if !self.wants_reload {
            let call = Call::get(self.path());
            context.link().send_future(async move { Event::Reloaded(refusal, call.read().await) });
        }
    }

    fn reloaded(
        &mut self,
        context: &Context<Self>,
        refusal: Option<Trouble>,
        reply: Result<Box<Draft>, Trouble>,
    ) {
        self.is_asking = false;
        match (reply, refusal) {
            (Err(trouble), _) => self.retry(context, &trouble),
            // Nobody else has saved, so the fault is in the edits themselves.
            (Ok(draft), Some(refusal))
                if draft.lesson.revision == self.desk.draft.lesson.revision =>
            {
                self.trouble = Some(refusal.text);
                self.desk.queue.clear();
            }
            (Ok(draft), _) => {
                let name = draft.editor.clone();
                self.trouble =
                    (!self.desk.catch_up(*draft)).then(|| t!("draft-action-dropped", name = name));
                self.save(context);
            }
        }
    }

    /// The exercise that is being edited, or else the lesson.
    fn student_view(&self) -> Route {
        let lesson = format!("{}{DRAFT}", self.desk.draft.lesson.id);
        match self.desk.draft.exercises.iter().find(|it| self.pane.exercise() == Some(&it.id)) {
            Some(exercise) => Route::Exercise { lesson, exercise: exercise.id.clone() },
            None => Route::Lesson { lesson },
        }
    }

    fn clash(&self, context: &Context<Self>, path: &str) -> Html {
        let side = |label: String, text: Option<&String>, action: String, keep_mine: bool| {
            let path = path.to_owned();
            html! {
                <div class="flow">
                    <label class="field">
                        <span>{label}</span>
                        <textarea class="input monospaced" readonly=true rows="14" value={text.cloned()} placeholder={t!("clash-deleted")} />
                    </label>
                    <button class="button" onclick={context.link().callback(move |_| Event::Resolve(path.clone(), keep_mine))}>{action}</button>
                </div>
            }
        };
        let name = &self.desk.draft.editor;
        // A choice has to be made, so closing only opens it again.
        let key = js_sys::Math::random().to_string();
        html! {
            <Dialog {key} class="wide" title={t!("clash-title")} onclose={context.link().callback(|()| Event::Save)}>
                <p>{t!("clash-help", name = name, file = path)}</p>
                <div class="pair">
                    {side(t!("clash-theirs", name = name), self.desk.theirs(path), t!("clash-take-theirs"), false)}
                    {side(t!("clash-mine"), self.desk.text(path), t!("clash-keep-mine"), true)}
                </div>
            </Dialog>
        }
    }
}
