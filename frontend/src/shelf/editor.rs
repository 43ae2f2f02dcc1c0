//! The page that edits a lesson's draft, and saves it as the author types.

use super::change::{Action, Backup};
use super::desk::Desk;
use super::files::{self, Typing};
use super::history::History;
use super::outline::{Pane, outline};
use super::pictures::{self, Picked};
use super::publishing::{self, Publishing};
use super::saving::{self, Failure};
use super::settings::settings;
use super::unsaved::{self, Choices};
use super::{sharing, status};
use crate::account::use_identity;
use crate::forms::Opener;
use crate::route::{Route, use_go, use_title};
use crate::server::{Call, Trouble, instead, use_answer};
use crate::unsent::{Owner, Slot};
use crate::widgets::{Icon, Tone, notice};
use api::authoring::{DRAFT, Draft, file_digest};
use gloo_timers::callback::{Interval, Timeout};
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
    let path = format!("shelf/{}", js_sys::encode_uri_component(lesson));
    let (answer, reload) = use_answer::<Draft>(Call::get(path));
    let (go, owner) = (use_go(), use_identity().owner());
    let draft = answer.as_ref().and_then(|answer| answer.as_ref().ok());
    use_title(draft.map_or_else(|| t!("shelf"), |draft| draft.lesson.title.clone()));
    match answer {
        Some(Ok(draft)) => {
            html! { <DraftEditor key={owner.account().unwrap_or_default()} {draft} {go} {owner} /> }
        }
        Some(Err(trouble)) => html! {
            <>{instead(Some(trouble), &reload)}{unsaved::stranded(&saving::slot(owner, lesson))}</>
        },
        None => instead(None, &reload),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    draft: Rc<Draft>,
    go: Callback<Route>,
    owner: Owner,
}

enum Event {
    Show(Pane),
    Act(Action),
    Discard(Action),
    Insist(Action),
    Pick(Result<Picked, String>),
    /// The picture under the name that it is to have, or None to do without it.
    Name(Option<Picked>),
    Attached(Action),
    Dismiss,
    ReopenClash,
    Save,
    Retry,
    Saved(Action, Result<Rc<Draft>, Failure>),
    Reload,
    Reloaded(Result<Rc<Draft>, Trouble>),
    ViewAsStudent,
    Deleted,
}

struct DraftEditor {
    desk: Desk,
    slot: Slot<Backup>,
    /// Whether the browser has stored the changes.
    is_kept: bool,
    pane: Pane,
    /// One request at a time, so that replies come in the order of their revisions.
    is_asking: bool,
    /// Whether the draft has to be read again before anything is sent.
    is_stale: bool,
    /// What looks like a clash may be none, until the reply has come.
    is_reloading: bool,
    wants_student_view: bool,
    /// Set while the author types.
    pause: Option<Timeout>,
    _retries: Interval,
    outage: Option<String>,
    /// Stays until it is dismissed.
    news: Option<String>,
    /// A picture whose name is taken.
    namesake: Option<Picked>,
    pictures_underway: usize,
    /// A choice has to be made, so closing the dialog only opens it again.
    clash_openings: usize,
}

impl Component for DraftEditor {
    type Message = Event;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (Props { draft, owner, .. }, link) = (context.props(), context.link().clone());
        let slot = saving::slot(*owner, &draft.lesson.id);
        let mut editor = Self {
            desk: Desk::new(draft.clone(), saving::resume(&slot)),
            slot,
            is_kept: true,
            pane: Pane::File("lesson.md".to_owned()),
            is_asking: false,
            is_stale: false,
            is_reloading: false,
            wants_student_view: false,
            pause: None,
            _retries: Interval::new(RETRY_MILLISECONDS, move || link.send_message(Event::Retry)),
            outage: None,
            news: draft.replaced_by.as_ref().map(|name| t!("draft-replaced", name = name)),
            namesake: None,
            pictures_underway: 0,
            clash_openings: 0,
        };
        editor.proceed(context);
        editor
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        match event {
            Event::Show(pane) => self.pane = pane,
            Event::Act(action) => self.act(context, action),
            Event::Discard(action) => {
                self.desk.discard(&action);
                pictures::unlink(&mut self.desk, &action);
            }
            Event::Insist(action) => {
                self.desk.insist(&action);
                pictures::link(&mut self.desk, &action);
            }
            Event::Pick(Err(reason)) => self.news = Some(reason),
            Event::Pick(Ok(picked)) if picked.would_replace(&self.desk) => {
                self.namesake = Some(picked)
            }
            Event::Pick(Ok(picked)) | Event::Name(Some(picked)) => self.attach(context, picked),
            Event::Name(None) => self.namesake = None,
            Event::Attached(action) => {
                self.pictures_underway -= 1;
                self.desk.act(action.clone());
                pictures::link(&mut self.desk, &action);
            }
            Event::Dismiss => self.news = None,
            Event::ReopenClash => self.clash_openings += 1,
            Event::Save => self.pause = None,
            Event::Retry => {
                // Most ticks find nothing to do.
                if self.is_asking || !(self.outage.is_some() || self.adopt()) {
                    return false;
                }
                self.reload(context);
            }
            Event::Saved(sent, reply) => self.saved(&sent, reply),
            Event::Reload => self.is_stale = true,
            Event::Reloaded(reply) => self.reloaded(reply),
            Event::ViewAsStudent => self.wants_student_view = true,
            Event::Deleted => {
                self.desk.changes.clear();
                context.props().go.emit(Route::Shelf);
            }
        }
        self.proceed(context);
        self.wants_student_view &= self.outage.is_none();
        if self.wants_student_view && self.is_idle() {
            context.props().go.emit(self.student_view());
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (desk, draft, link) = (&self.desk, &self.desk.draft, context.link());
        let (onshow, onact) = (link.callback(Event::Show), link.callback(Event::Act));
        let reload = link.callback(|()| Event::Reload);
        let choices = Choices {
            discard: link.callback(Event::Discard),
            insist: link.callback(Event::Insist),
        };
        let pane = match &self.pane {
            Pane::Sharing => {
                sharing::pane(draft, &onact, &reload, &link.callback(|()| Event::Deleted))
            }
            Pane::History => html! { <History draft={draft.clone()} onact={&onact} /> },
            Pane::Settings(id) => settings(desk, id, &onact),
            Pane::File(path) => {
                let (path, onact, onpick) =
                    (path.clone(), onact.clone(), link.callback(Event::Pick));
                files::pane(desk, &Typing { path, onact, onpick }, &onshow)
            }
        };
        let waiting = (!self.is_idle()).then(|| match &self.outage {
            Some(reason) => reason.clone(),
            None => t!("draft-saving-first"),
        });
        let left_out: Vec<_> = desk.refused().map(|change| change.action.description()).collect();
        let publish = html! {
            <Publishing draft={draft.clone()} {waiting} {left_out} onshow={&onshow} onact={&onact} {reload} />
        };
        html! {
            <div class="drafting">
                <header class="row">
                    <Link<Route> classes="way-back" to={Route::Shelf}>{Icon::Backward}{t!("shelf")}</Link<Route>>
                    <h1>{&draft.lesson.title}</h1>
                    {status(&draft.lesson)}
                    <span class="muted push" role="status">{self.standing()}</span>
                    <button class="button" onclick={link.callback(|_| Event::ViewAsStudent)}>{t!("draft-view")}</button>
                    <Opener class="button primary" label={t!("draft-publish")} wide=true contents={move |_| publish.clone()} />
                </header>
                {outline(desk, &self.pane, &onshow, &onact)}
                <div class="drafting-pane">
                    <div class="flow">
                        {self.news.as_ref().map(|text| unsaved::news(text, link.callback(|_| Event::Dismiss)))}
                        {self.outage.as_ref().map(|reason| unsaved::outage(desk, reason, self.is_kept))}
                        {unsaved::refusals(desk, &self.pane, self.is_kept, &choices)}
                        if !draft.flaws.is_empty() { {notice(Tone::Warn, publishing::remarks(&draft.flaws, &onshow))} }
                        if !draft.warnings.is_empty() { {notice(Tone::Warn, publishing::remarks(&draft.warnings, &onshow))} }
                    </div>
                    {pane}
                </div>
                {self.namesake.as_ref().map(|picked| pictures::dialog(desk, picked, &link.callback(Event::Name)))}
                {desk.clash().filter(|_| !self.is_reloading && self.outage.is_none()).map(|change| {
                    unsaved::clash(desk, change, self.clash_openings, &choices, link.callback(|()| Event::ReopenClash))
                })}
            </div>
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if !self.desk.is_settled() {
            // The author may be back, and typing, before these have been answered.
            self.desk.changes.iter_mut().for_each(|change| change.mark_sent());
            saving::keep(&self.slot, &self.desk.changes);
            wasm_bindgen_futures::spawn_local(saving::finish(self.slot.clone(), self.desk.clone()));
        }
    }
}

impl DraftEditor {
    fn is_idle(&self) -> bool {
        self.desk.is_settled() && self.pictures_underway == 0
    }

    fn standing(&self) -> String {
        let is_stuck = self.outage.is_some() || self.desk.clash().is_some();
        match self.is_idle() {
            true if self.desk.changes.is_empty() && self.namesake.is_none() => t!("draft-saved"),
            false if !is_stuck => t!("draft-unsaved"),
            _ => t!("draft-not-saved"),
        }
    }

    fn act(&mut self, context: &Context<Self>, action: Action) {
        let link = context.link().clone();
        let pause = || Timeout::new(PAUSE_MILLISECONDS, move || link.send_message(Event::Save));
        self.pause = action.is_typing().then(pause);
        self.desk.act(action);
    }

    fn attach(&mut self, context: &Context<Self>, picked: Picked) {
        (self.namesake, self.pictures_underway) = (None, self.pictures_underway + 1);
        let (slot, Picked { path, page, bytes }) = (self.slot.clone(), picked);
        context.link().send_future(async move {
            let (digest, bytes) = (file_digest(&bytes), slot.attach(&bytes).await);
            Event::Attached(Action::AddPicture { path, page, digest, bytes })
        });
    }

    /// Another tab's changes wait until this one's are saved, so that a clash is between the two.
    fn adopt(&mut self) -> bool {
        let is_adopted = self.desk.is_settled() && saving::adopt(&self.slot, &mut self.desk);
        self.is_stale |= is_adopted;
        is_adopted
    }

    /// Makes the next request, if one is due, and stores the changes in the browser.
    fn proceed(&mut self, context: &Context<Self>) {
        if !self.is_asking && self.outage.is_none() {
            self.adopt();
            if self.is_stale {
                self.reload(context);
            } else if self.pause.is_none() {
                self.send(context);
            }
        }
        self.is_kept = saving::keep(&self.slot, &self.desk.changes);
    }

    fn send(&mut self, context: &Context<Self>) {
        let Some(action) = self.desk.next_to_send() else { return };
        let draft = self.desk.draft.clone();
        self.is_asking = true;
        context.link().send_future(async move {
            Event::Saved(action.clone(), saving::send(&draft, action).await)
        });
    }

    fn saved(&mut self, sent: &Action, reply: Result<Rc<Draft>, Failure>) {
        self.is_asking = false;
        match reply {
            Ok(draft) => {
                self.follow(sent, &draft);
                self.desk.saved(sent, draft);
            }
            Err(Failure::Refused(reason)) => {
                self.desk.refuse(sent, reason);
                pictures::unlink(&mut self.desk, sent);
            }
            Err(Failure::Overtaken) => self.is_stale = true,
            Err(Failure::Outage(reason)) => self.outage = Some(reason),
        }
    }

    /// Opens an exercise that is new, unless the author is busy typing elsewhere.
    fn follow(&mut self, sent: &Action, draft: &Draft) {
        let known = &self.desk.draft.exercises;
        let new = draft.exercises.iter().rfind(|it| known.iter().all(|old| old.id != it.id));
        let is_wanted = matches!(sent, Action::AddExercise { .. } | Action::ReplaceId { .. });
        if let Some(new) = new.filter(|_| is_wanted && self.pause.is_none()) {
            self.pane = Pane::File(format!("{}/task.md", new.id));
        }
    }

    fn reload(&mut self, context: &Context<Self>) {
        let lesson = self.desk.draft.lesson.id.clone();
        (self.is_asking, self.is_reloading, self.is_stale) = (true, true, false);
        context.link().send_future(async move { Event::Reloaded(saving::read(&lesson).await) });
    }

    fn reloaded(&mut self, reply: Result<Rc<Draft>, Trouble>) {
        (self.is_asking, self.is_reloading) = (false, false);
        self.outage = reply.as_ref().err().map(|trouble| trouble.text.clone());
        let Ok(draft) = reply else { return };
        let is_news = draft.lesson.revision != self.desk.draft.lesson.revision;
        if let Some(name) = draft.replaced_by.as_ref().filter(|_| is_news) {
            self.news = Some(t!("draft-replaced", name = name));
        }
        self.desk.catch_up(draft);
    }

    /// The exercise that is being edited, or else the lesson.
    fn student_view(&self) -> Route {
        let lesson = format!("{}{DRAFT}", self.desk.draft.lesson.id);
        match self.desk.draft.exercises.iter().find(|it| self.pane.exercise() == Some(&it.id)) {
            Some(exercise) => Route::Exercise { lesson, exercise: exercise.id.clone() },
            None => Route::Lesson { lesson },
        }
    }
}
