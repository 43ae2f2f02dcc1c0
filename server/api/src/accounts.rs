//! People, and how they get in.

wire! {
    /// Each role may do all that the ones before it may.
    #[derive(Copy, Eq, PartialOrd, Ord)]
    #[serde(rename_all = "kebab-case")]
    pub enum Role {
        Student,
        Instructor,
        Administrator,
    }

    pub struct Person {
        pub id: i64,
        pub username: String,
        pub name: String,
        pub role: Role,
    }

    #[derive(Default)]
    pub struct Me {
        pub account: Option<Person>,
        /// Whether this browser holds the work of a guest.
        pub guest: bool,
    }

    pub struct SignUp {
        pub username: String,
        pub name: String,
        pub password: String,
        /// The secret of a one-time link that confers a role.
        #[serde(default)]
        pub invitation: Option<String>,
        /// The secret that came with a guest's first submission, if its reply never arrived.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub guest: Option<String>,
    }

    pub struct SignIn {
        pub username: String,
        pub password: String,
        /// Moves what this browser's guest has submitted into the account.
        #[serde(default)]
        pub keep_guest_work: bool,
        /// The secret that came with a guest's first submission, if its reply never arrived.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub guest: Option<String>,
    }

    pub struct Named {
        pub name: String,
    }

    pub struct Username {
        pub username: String,
    }

    pub struct PasswordChange {
        pub current: String,
        pub password: String,
    }

    pub struct Password {
        /// Empty for a guest.
        pub password: String,
    }

    pub struct NewRole {
        pub role: Role,
    }

    /// Shown once: the server keeps only a digest.
    pub struct Secret {
        pub secret: String,
    }

    /// What a one-time link is for.
    #[serde(tag = "kind", rename_all = "kebab-case")]
    pub enum Purpose {
        Invitation { role: Role },
        Reset { username: String },
    }

    /// One that has not been used yet.
    pub struct Invitation {
        /// The digest of its secret, which names it but opens nothing.
        pub digest: String,
        /// The name of the administrator who made it.
        pub issuer: String,
        pub created_at: i64,
        pub expires_at: i64,
    }

    pub struct Reset {
        pub secret: String,
        pub password: String,
    }

    /// An entry in the log of links that set a password.
    pub struct PasswordReset {
        pub id: i64,
        /// Whose password it is for.
        pub person: i64,
        pub username: String,
        pub name: String,
        /// The name of whoever made it. Null for the command line, or an account that is gone.
        pub issuer: Option<String>,
        pub issued_at: i64,
        pub used_at: Option<i64>,
        /// The issuer, who is no administrator, may know the present password.
        pub exposed: bool,
        /// So that password stopped working when the account got a higher role.
        pub locked: bool,
    }

    pub struct ApiToken {
        pub id: i64,
        pub name: String,
        pub created_at: i64,
    }
}

pub const SHORTEST_PASSWORD: usize = 8;
/// In one question about deleted accounts.
pub const MOST_IDS: usize = 100;

impl Role {
    pub const ALL: [Self; 3] = [Self::Student, Self::Instructor, Self::Administrator];

    pub fn name(self) -> &'static str {
        match self {
            Self::Student => "student",
            Self::Instructor => "instructor",
            Self::Administrator => "administrator",
        }
    }
}

impl TryFrom<String> for Role {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Self::ALL.into_iter().find(|role| role.name() == name).ok_or(name)
    }
}
