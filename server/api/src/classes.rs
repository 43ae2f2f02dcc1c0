//! Classes, their members and their assignments. Times are milliseconds since 1970.

use crate::LessonSummary;
use crate::accounts::PasswordChange;
use crate::gradebook::Mark;

wire! {
    pub struct ClassSummary {
        pub id: i64,
        pub name: String,
        /// Whether you may run it, rather than study in it.
        pub teaching: bool,
        pub instructors: Vec<String>,
    }

    /// A class as its instructors see it.
    pub struct Class {
        pub id: i64,
        pub name: String,
        /// Null while nobody may join by the class's code.
        pub code: Option<String>,
        pub members: Vec<Member>,
        pub assignments: Vec<Assignment>,
    }

    pub struct Member {
        pub id: i64,
        pub teaching: bool,
        pub on_roster: bool,
        /// As on the roster, or else as in the account.
        pub name: String,
        /// Null until the seat is taken.
        pub username: Option<String>,
        pub number: String,
        pub email: String,
        /// The personal code of a seat that is not yet taken.
        pub code: Option<String>,
    }

    pub struct Joining {
        /// True makes a new code, and the old one stops working. False leaves none.
        pub open: bool,
    }

    pub struct Code {
        /// A class's code, or a seat's.
        pub code: String,
    }

    pub struct Join {
        /// A class's code, or a seat's.
        pub code: String,
        /// Needed if the password was reset through a link from someone who does not teach this class.
        #[serde(default)]
        pub password_change: Option<PasswordChange>,
    }

    /// Where a code leads.
    pub struct Doorway {
        pub class: String,
        /// The name on the roster, for a personal code.
        pub seat: Option<String>,
    }

    #[derive(Default)]
    pub struct RosterEntry {
        pub name: String,
        pub number: String,
        pub email: String,
        /// Whether it corrects the seat of its namesake, if it has one. Otherwise that is guessed.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub corrects: Option<bool>,
    }

    /// A member who has an entry's name, but not its number or address.
    pub struct Namesake {
        /// The entry's place, from 0.
        pub entry: usize,
        /// The seat's.
        pub number: String,
        pub email: String,
        /// The member's, if they are not on the roster.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub username: Option<String>,
        /// The guess that they are one student.
        pub corrects: bool,
    }

    /// What was read from a roster file. Nothing has been stored.
    pub struct RosterReading {
        pub encoding: String,
        /// Whether the file did not say, so that the names need a look.
        pub guessed: bool,
        pub entries: Vec<RosterEntry>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub namesakes: Vec<Namesake>,
    }

    pub struct Enrolled {
        pub added: usize,
        /// Entries that were in the class already.
        pub known: usize,
    }

    #[derive(Copy, Default)]
    #[serde(default)]
    pub struct Terms {
        pub opens_at: Option<i64>,
        pub due_at: Option<i64>,
        /// For each exercise.
        pub attempts: Option<i64>,
    }

    pub struct Assignment {
        pub lesson: String,
        pub title: String,
        pub withdrawn: bool,
        pub terms: Terms,
        pub extensions: Vec<Extension>,
    }

    pub struct Extension {
        pub member: i64,
        pub grant: Grant,
    }

    #[derive(Copy, Default)]
    #[serde(default)]
    pub struct Grant {
        /// Counts only if it is later than the class's.
        pub due_at: Option<i64>,
        pub extra_attempts: i64,
    }

    /// An assignment as one student sees it.
    pub struct Homework {
        pub class: i64,
        pub class_name: String,
        /// Null until it opens.
        pub lesson: Option<LessonSummary>,
        /// With the student's extension, if there is one.
        pub terms: Terms,
        pub extended: bool,
        /// One for each of the lesson's exercises.
        pub marks: Vec<Mark>,
    }
}

impl Terms {
    pub fn is_open(&self, now: i64) -> bool {
        self.opens_at.is_none_or(|opening| opening <= now)
    }

    pub fn is_late(&self, time: i64) -> bool {
        self.due_at.is_some_and(|due| time > due)
    }

    #[must_use]
    pub fn extended(self, grant: Grant) -> Self {
        Self {
            due_at: self.due_at.map(|due| due.max(grant.due_at.unwrap_or(due))),
            attempts: self.attempts.map(|attempts| attempts + grant.extra_attempts),
            ..self
        }
    }
}
