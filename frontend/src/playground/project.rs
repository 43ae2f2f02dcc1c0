//! A program with its options: what a draft stores and a link carries. Both are promised to open
//! in every later release, so a field may be added here, with a default, but never changed.

use interpreter::{Dialect, Folder, Options};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    pub source: String,
    pub options: Options,
    /// What `read` takes before it asks the user.
    pub input: String,
    #[serde(skip_serializing_if = "is_bare")]
    pub folder: Folder,
}

fn is_bare(folder: &Folder) -> bool {
    *folder == Folder::default()
}

impl Project {
    pub fn of(source: &str) -> Self {
        Self { source: source.to_owned(), ..Self::default() }
    }

    /// The main file's own name, or else a fitting one.
    pub fn file_name(&self, dialect: Dialect) -> String {
        if !self.folder.name.is_empty() {
            return self.folder.name.clone();
        }
        let extension = match dialect {
            Dialect::Pascal => "pas",
            Dialect::PascalFc => "pfc",
            Dialect::C => "c",
        };
        format!("{}.{extension}", self.name().unwrap_or("program"))
    }

    /// The name in the `program` line, even of a text that does not compile, or else the file's.
    pub fn name(&self) -> Option<&str> {
        let of_file = Some(self.folder.name.as_str()).filter(|name| !name.is_empty());
        self.declared_name().or(of_file)
    }

    fn declared_name(&self) -> Option<&str> {
        self.source.lines().find_map(|line| {
            let (keyword, rest) = line.trim_start().split_once(' ')?;
            let name =
                rest.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
            (keyword.eq_ignore_ascii_case("program") && !name.is_empty()).then_some(name)
        })
    }
}

#[test]
fn the_name_comes_from_the_program_line() {
    assert_eq!(
        Project::of("{ A program of mine }\nPROGRAM  Race_2(output);").name(),
        Some("Race_2")
    );
    assert_eq!(Project::of("program ;").name(), None);
}
