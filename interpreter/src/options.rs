//! The choices that change what a program means.

use serde::{Deserialize, Serialize};

macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($(#[$meta:meta])* $variant:ident = $word:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum $name {
            $($(#[$meta])* #[serde(rename = $word)] $variant),*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The word used in flags and directives.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $word),*
                }
            }

            pub fn named(word: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|choice| choice.name().eq_ignore_ascii_case(word))
            }
        }
    };
}

choice! {
    Dialect {
        #[default]
        Pascal = "pascal",
        PascalFc = "pascal-fc",
        C = "c",
    }
}

choice! {
    /// Who gets the unit that a signal returns.
    SemaphoreKind {
        /// The longest waiter.
        #[default]
        Fifo = "fifo",
        /// Any one waiter.
        Weak = "weak",
        /// Whoever takes it first, waiter or not.
        Busy = "busy",
    }
}

choice! {
    /// Who has the monitor after a signal.
    MonitorKind {
        /// The woken process; the signaller waits ahead of newcomers.
        #[default]
        Hoare = "hoare",
        /// The woken process; the signaller leaves.
        Hansen = "hansen",
        /// The signaller; the woken process rejoins the entry queue.
        Mesa = "mesa",
    }
}

/// What the caller asks for. Each choice made here overrides the source's directive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Options {
    pub dialect: Option<Dialect>,
    pub semaphores: Option<SemaphoreKind>,
    pub monitors: Option<MonitorKind>,
}

/// What a program was compiled with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Settings {
    pub dialect: Dialect,
    pub semaphores: SemaphoreKind,
    pub monitors: MonitorKind,
}

impl Options {
    /// These choices, then those of `fallback`.
    #[must_use]
    pub fn or(self, fallback: Options) -> Options {
        Options {
            dialect: self.dialect.or(fallback.dialect),
            semaphores: self.semaphores.or(fallback.semaphores),
            monitors: self.monitors.or(fallback.monitors),
        }
    }

    pub(crate) fn or_defaults(self) -> Settings {
        Settings {
            dialect: self.dialect.unwrap_or_default(),
            semaphores: self.semaphores.unwrap_or_default(),
            monitors: self.monitors.unwrap_or_default(),
        }
    }
}

impl From<Settings> for Options {
    fn from(settings: Settings) -> Self {
        Self {
            dialect: Some(settings.dialect),
            semaphores: Some(settings.semaphores),
            monitors: Some(settings.monitors),
        }
    }
}
