//! A session as Yew sees it: shared by the components that show it, and driven by the display.

use super::find_process;
use super::recording::Input;
use super::session::{Action, Session};
use gloo_render::{AnimationFrame, request_animation_frame};
use interpreter::{Ending, Program, Schedule};
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use yew::prelude::*;

struct Shared {
    session: RefCell<Option<Session>>,
    version: Cell<u64>,
    runnable: Cell<bool>,
    edition: Cell<u64>,
    frame: RefCell<Option<AnimationFrame>>,
    redraw: UseForceUpdateHandle,
}

/// Two handles are equal while nothing has changed between them, so they serve as properties.
#[derive(Clone)]
pub struct Debugger {
    shared: Rc<Shared>,
    version: u64,
}

impl yew::html::ImplicitClone for Debugger {}

impl PartialEq for Debugger {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.shared, &other.shared) && self.version == other.version
    }
}

/// A debugger for a program, which starts afresh whenever the program or its input changes.
/// Without a program, as while the source has errors, the last picture stays, out of action.
#[hook]
pub fn use_debugger(program: Option<&Arc<Program>>, input: &str) -> Debugger {
    let redraw = use_force_update();
    let shared = use_memo((), |()| Shared {
        session: RefCell::default(),
        version: Cell::default(),
        runnable: Cell::default(),
        edition: Cell::default(),
        frame: RefCell::default(),
        redraw,
    });
    use_memo((program.cloned().map(Identity), input.to_owned()), |(program, input)| {
        let input = Input::lines(input);
        match (&mut *shared.session.borrow_mut(), program) {
            (Some(session), Some(program)) => session.change_program(program.0.clone(), input),
            (Some(session), None) => session.playing = false,
            (none, program) => *none = program.as_ref().map(|it| Session::new(it.0.clone(), input)),
        }
        shared.edition.set(shared.edition.get() + 1);
        shared.runnable.set(program.is_some());
        shared.version.set(shared.version.get() + 1);
    });
    Debugger { version: shared.version.get(), shared }
}

struct Identity(Arc<Program>);

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Debugger {
    pub fn session(&self) -> Option<Ref<'_, Session>> {
        Ref::filter_map(self.shared.session.borrow(), Option::as_ref).ok()
    }

    /// Whether the picture is of the program as it now stands.
    pub fn is_runnable(&self) -> bool {
        self.shared.runnable.get()
    }

    /// A number that changes with the program or its input.
    pub fn edition(&self) -> u64 {
        self.shared.edition.get()
    }

    pub fn act(&self, action: Action) {
        let allowed = self.is_runnable() || matches!(action, Action::SetBreakpoints(..));
        if let Some(session) = self.shared.session.borrow_mut().as_mut().filter(|_| allowed) {
            session.act(action);
        }
        self.shared.request_frame(None);
        self.shared.changed();
    }

    /// A callback that does an action.
    pub fn on<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let debugger = self.clone();
        Callback::from(move |event| debugger.act(action(event)))
    }

    /// The choices from the start to the moment on show.
    pub fn played(&self) -> Schedule {
        self.session().map_or_else(Schedule::default, |session| {
            let recording = session.player.recording();
            recording.schedule(0..recording.position())
        })
    }

    pub fn ending(&self) -> Option<Ending> {
        self.session()?.player.recording().now().ending().cloned()
    }

    /// The file in which a paused run's latest mover stands, and the run's position.
    pub fn file_in_view(&self) -> Option<(String, usize)> {
        let session = self.session().filter(|it| self.is_runnable() && !it.playing)?;
        let process = find_process(&session.snapshot, session.current_process()?)?;
        let file = session.program().source().locate(process.span).file.unwrap_or_default();
        Some((file.to_owned(), session.player.recording().position()))
    }
}

impl Shared {
    fn changed(&self) {
        self.version.set(self.version.get() + 1);
        self.redraw.force_update();
    }

    fn request_frame(self: &Rc<Self>, previous: Option<f64>) {
        let playing = self.session.borrow().as_ref().is_some_and(|session| session.playing);
        // Weak, so that leaving the page ends the animation.
        let weak = Rc::downgrade(self);
        let on_frame = move |time: f64| {
            let Some(shared) = weak.upgrade() else { return };

            let elapsed = time - previous.unwrap_or(time);
            let moved = (shared.session.borrow_mut().as_mut())
                .is_some_and(|session| session.playing && session.play(elapsed));
            shared.request_frame(Some(time));
            if moved {
                shared.changed();
            }
        };
        self.frame.replace(playing.then(|| request_animation_frame(on_frame)));
    }
}

/// The one property of each component that shows a debugger.
#[derive(PartialEq, Properties)]
pub struct DebuggerProps {
    pub debugger: Debugger,
}
