//! Who uses this browser. Every tab follows a sign-in or a sign-out in another, and notices a
//! session that has ended, or an account that was deleted, elsewhere.

use crate::glue::window;
use crate::server::exported::is_exported;
use crate::server::{self, Call, RETRY_MILLISECONDS};
use crate::storage;
use crate::unsent::{self, Owner};
use api::accounts::{MOST_IDS, Me, Person, Role};
use gloo_events::EventListener;
use gloo_timers::callback::{Interval, Timeout};
use serde::{Deserialize, Serialize};
use yew::prelude::*;

/// How often a page that is in sight asks whether its session still holds.
const VERIFY_MILLISECONDS: u32 = 60_000;
/// How the names of answers start, in [`unsent`].
pub const ANSWERS: &str = "answers/";

#[derive(Clone, Default, PartialEq)]
pub enum Knowledge {
    #[default]
    Asking,
    /// There is no server to ask, and nobody was signed in when there last was.
    Offline,
    Known(Me),
}

/// What becomes of the drafts of someone who leaves.
#[derive(Clone, Copy, PartialEq)]
pub enum Drafts {
    Erase,
    /// Out of sight, until they sign in here again.
    Keep,
}

#[derive(Clone, Default, PartialEq)]
pub struct Identity {
    pub knowledge: Knowledge,
    /// How often someone has signed in or out, after which pages must start afresh.
    pub changes: u32,
    /// The session ended without a sign-out here. The page on show stays, with its work.
    pub has_ended: bool,
    /// Asks the server again, and starts the page afresh.
    pub refresh: Callback<()>,
    /// Asks the server again, and leaves the page alone unless the visitor has changed.
    pub verify: Callback<()>,
    /// The visitor has signed out, or deleted their data.
    pub leave: Callback<Drafts>,
    /// Stops saying that the session has ended.
    pub dismiss: Callback<()>,
}

impl Identity {
    pub fn person(&self) -> Option<&Person> {
        if let Knowledge::Known(me) = &self.knowledge { me.account.as_ref() } else { None }
    }

    pub fn owner(&self) -> Owner {
        owner_of(self.person())
    }

    pub fn is(&self, role: Role) -> bool {
        self.person().is_some_and(|person| person.role >= role)
    }
}

fn owner_of(person: Option<&Person>) -> Owner {
    person.map_or(Owner::Guest, |person| Owner::Account(person.id))
}

#[hook]
pub fn use_identity() -> Identity {
    use_context().unwrap_or_default()
}

/// The server's last word. It stands during an outage, and tells other tabs of a change.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Remembered {
    person: Option<Person>,
    has_ended: bool,
}

fn remembered_key() -> String {
    storage::site_key("cobegin.visitor.v1", "")
}

fn guest_secret_key() -> String {
    storage::site_key("cobegin.guest.v1", "")
}

/// What makes all tries at a first submission, from any tab, those of one guest.
pub fn guest_secret() -> String {
    stored_guest_secret().unwrap_or_else(|| {
        let secret = crate::glue::random_id();
        storage::save(&guest_secret_key(), &secret);
        secret
    })
}

/// There is one only while no reply has brought the guest's cookie.
pub fn stored_guest_secret() -> Option<String> {
    storage::load(&guest_secret_key())
}

/// Once there is a cookie, no script needs a way into the session.
pub fn forget_guest_secret() {
    storage::forget(&guest_secret_key());
}

pub enum Event {
    Refresh,
    Verify,
    /// Another tab has written to the storage.
    Stored,
    /// The number of the question, the reply, and which accounts with work here are gone.
    Answered(u32, Option<(Me, Vec<i64>)>),
    /// The first reply is slow in coming.
    Overdue,
    Leave(Drafts),
    Dismiss,
}

pub struct IdentityProvider {
    identity: Identity,
    remembered: Remembered,
    /// Whose work the page on show holds. None while no page is shown.
    shown: Option<Owner>,
    generation: Option<String>,
    asked: u32,
    must_restart: bool,
    retry: Option<Timeout>,
    _listeners: Vec<EventListener>,
    _timers: (Interval, Timeout),
}

impl Component for IdentityProvider {
    type Message = Event;
    type Properties = html::ChildrenProps;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let listen = |name: &'static str, event: fn() -> Event| {
            let link = link.clone();
            EventListener::new(&window(), name, move |_| link.send_message(event()))
        };
        let verify = link.callback(|()| Event::Verify);
        let in_sight = {
            let verify = verify.clone();
            move || {
                if window().document().is_some_and(|page| !page.hidden()) {
                    verify.emit(());
                }
            }
        };
        let signals = ["focus", "online", "visibilitychange", server::SIGNED_OUT];
        let mut listeners = Vec::from(signals.map(|name| listen(name, || Event::Verify)));
        listeners.push(listen("storage", || Event::Stored));
        let overdue = link.callback(|()| Event::Overdue);
        let remembered: Remembered = storage::load(&remembered_key()).unwrap_or_default();
        link.send_message(Event::Verify);
        Self {
            identity: Identity {
                refresh: link.callback(|()| Event::Refresh),
                verify,
                leave: link.callback(Event::Leave),
                dismiss: link.callback(|()| Event::Dismiss),
                ..Identity::default()
            },
            // The last visitor's work must not be shown before it is known that they are still here.
            shown: remembered.person.is_none().then_some(Owner::Guest),
            remembered,
            generation: unsent::generation(),
            asked: 0,
            must_restart: false,
            retry: None,
            _listeners: listeners,
            _timers: (
                Interval::new(VERIFY_MILLISECONDS, in_sight),
                Timeout::new(RETRY_MILLISECONDS, move || overdue.emit(())),
            ),
        }
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        let before = (self.identity.clone(), self.shown);
        self.follow_sign_out();
        match event {
            Event::Refresh => {
                self.must_restart = true;
                self.ask(context);
            }
            Event::Verify => self.ask(context),
            Event::Stored => {
                if self.recall() != self.remembered || self.identity != before.0 {
                    self.ask(context);
                }
            }
            Event::Answered(asked, _) if asked != self.asked => {}
            Event::Answered(_, Some((me, deleted))) => self.learn(me, &deleted),
            Event::Answered(_, None) => {
                self.assume();
                let verify = self.identity.verify.clone();
                self.retry = Some(Timeout::new(RETRY_MILLISECONDS, move || verify.emit(())));
            }
            Event::Overdue => self.assume(),
            Event::Leave(drafts) => {
                self.leave(drafts);
                self.ask(context);
            }
            Event::Dismiss => self.remember(Remembered { has_ended: false, ..self.recall() }),
        }
        (&self.identity, self.shown) != (&before.0, before.1)
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let children = self.shown.map(|_| context.props().children.clone());
        html! { <ContextProvider<Identity> context={self.identity.clone()}>{children}</ContextProvider<Identity>> }
    }
}

async fn inquire(mut accounts: Vec<i64>) -> Option<(Me, Vec<i64>)> {
    let me: Me = Call::get("me".into()).read().await.ok()?;
    accounts.retain(|id| owner_of(me.account.as_ref()) != Owner::Account(*id));
    let mut deleted = Vec::new();
    for some in accounts.chunks(MOST_IDS) {
        let ids: Vec<_> = some.iter().map(i64::to_string).collect();
        let call = Call::get(format!("deleted-accounts?ids={}", ids.join(",")));
        deleted.extend(call.read::<Vec<i64>>().await.ok()?);
    }
    Some((me, deleted))
}

impl IdentityProvider {
    fn recall(&self) -> Remembered {
        storage::load(&remembered_key()).unwrap_or_else(|| self.remembered.clone())
    }

    fn remember(&mut self, remembered: Remembered) {
        // An older word that cannot be replaced must not stand.
        if remembered != self.recall() && !storage::save(&remembered_key(), &remembered) {
            storage::forget(&remembered_key());
        }
        self.identity.has_ended = remembered.has_ended;
        self.remembered = remembered;
    }

    fn ask(&mut self, context: &Context<Self>) {
        if is_exported() {
            return self.assume();
        }
        (self.asked, self.retry) = (self.asked + 1, None);
        let mut accounts = unsent::accounts();
        accounts.extend(self.shown.and_then(Owner::account));
        accounts.extend(self.recall().person.map(|person| person.id));
        let (asked, accounts) = (self.asked, accounts.into_iter().collect());
        context.link().send_future(async move { Event::Answered(asked, inquire(accounts).await) });
    }

    /// Without a word from the server, the visitor is whoever it last was.
    fn assume(&mut self) {
        if self.identity.knowledge == Knowledge::Asking {
            let known = |person| Knowledge::Known(Me { account: Some(person), ..Me::default() });
            self.identity.knowledge =
                self.remembered.person.clone().map_or(Knowledge::Offline, known);
            self.shown = Some(self.identity.owner());
        }
    }

    fn learn(&mut self, me: Me, deleted: &[i64]) {
        let (before, now) = (self.recall(), owner_of(me.account.as_ref()));
        let is_deleted = |owner: Owner| owner.account().is_some_and(|id| deleted.contains(&id));
        deleted.iter().for_each(|id| unsent::erase(Owner::Account(*id)));
        let absent = unsent::accounts().into_iter().map(Owner::Account).filter(|it| *it != now);
        for owner in absent.chain((!me.guest).then_some(Owner::Guest)) {
            unsent::erase_sent(owner, ANSWERS);
        }
        let is_gone = [self.shown, Some(owner_of(before.person.as_ref()))]
            .into_iter()
            .flatten()
            .any(is_deleted);
        let has_ended =
            now == Owner::Guest && !is_gone && (before.person.is_some() || before.has_ended);
        // Those who have been told of an ended session keep their page until they choose.
        let stays = now == Owner::Guest && (has_ended || self.identity.person().is_none());
        let is_another = self.shown != Some(now) && !stays;
        let is_back = now != Owner::Guest && self.identity.person().is_none();
        if std::mem::take(&mut self.must_restart)
            || is_gone
            || is_another
            || is_back
            || self.shown.is_none()
        {
            self.restart(now);
        }
        self.remember(Remembered { person: me.account.clone(), has_ended });
        self.identity.knowledge = Knowledge::Known(me);
    }

    fn restart(&mut self, owner: Owner) {
        self.identity.changes += 1;
        self.shown = Some(owner);
    }

    fn leave(&mut self, drafts: Drafts) {
        for owner in [self.identity.owner(), Owner::Guest] {
            match drafts {
                Drafts::Erase => unsent::erase(owner),
                Drafts::Keep => unsent::erase_sent(owner, ""),
            }
        }
        forget_guest_secret();
        self.remember(Remembered::default());
        unsent::close_slots();
        self.become_nobody();
    }

    /// At once, and without the server, if another tab has signed out.
    fn follow_sign_out(&mut self) {
        if unsent::generation().is_some_and(|now| Some(now) != self.generation) {
            unsent::erase_memory();
            (self.remembered, self.identity.has_ended) = (Remembered::default(), false);
            self.become_nobody();
        }
    }

    fn become_nobody(&mut self) {
        self.generation = unsent::generation();
        // A reply that is on its way is about whoever has left.
        self.asked += 1;
        self.identity.knowledge = Knowledge::Known(Me::default());
        self.restart(Owner::Guest);
    }
}
