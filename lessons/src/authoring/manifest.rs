//! `lesson.toml`.

use super::{Flaw, MANIFEST};
use crate::{Instance, Target};
use interpreter::{Message, MonitorKind, Options, Property, SemaphoreKind, message};
use serde::Deserialize;
use std::collections::BTreeMap;

const FORMAT: i64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    #[serde(rename = "format")]
    _format: i64,
    pub id: String,
    #[serde(default = "english")]
    pub language: String,
    /// That of the files that are not Unicode.
    pub encoding: Option<String>,
    #[serde(default, rename = "exercise")]
    pub exercises: Vec<Entry>,
}

fn english() -> String {
    "en".to_owned()
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
pub enum Entry {
    Write(WriteEntry),
    Break {
        id: String,
        target: Target,
        #[serde(default)]
        input: String,
    },
    Predict {
        id: String,
        #[serde(default)]
        input: String,
    },
    Quiz {
        id: String,
    },
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct WriteEntry {
    pub id: String,
    pub input: String,
    pub allow: Vec<String>,
    pub forbid: Vec<String>,
    pub shared: Vec<String>,
    pub readable: Vec<String>,
    pub waive: Vec<Property>,
    pub states: Option<u64>,
    /// Whether a Pascal exercise can be solved in C too. Unless stated, it can if it translates.
    pub c: Option<bool>,
    pub hidden: Vec<HiddenEntry>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct HiddenEntry {
    constants: BTreeMap<String, Constant>,
    input: String,
    semaphores: Option<SemaphoreKind>,
    monitors: Option<MonitorKind>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Constant {
    Integer(i32),
    Boolean(bool),
}

impl Manifest {
    pub fn parse(text: &str) -> Result<Self, Flaw> {
        let invalid = |error: toml::de::Error| {
            let plain = || message!("manifest-invalid", reason = error.to_string().trim());
            Flaw::new(MANIFEST, odd_character(text, &error).unwrap_or_else(plain))
        };
        // The version comes first: a later format may have keys that this one would refuse.
        let table: toml::Table = toml::from_str(text).map_err(invalid)?;
        if table.get("format").and_then(toml::Value::as_integer) != Some(FORMAT) {
            return Err(Flaw::new(MANIFEST, message!("manifest-format", format = FORMAT)));
        }
        toml::from_str(text).map_err(invalid)
    }
}

/// Web pages, word processors and Chinese keyboards give spaces and punctuation that look like
/// TOML's own, and its parser then blames something else.
fn odd_character(text: &str, error: &toml::de::Error) -> Option<Message> {
    let (before, after) = text.split_at_checked(error.span()?.start)?;
    let line = [before.rsplit('\n').next()?, after.split('\n').next()?].concat();
    let outside_strings = line.split(['"', '\'']).step_by(2).flat_map(str::chars);
    let mut code = outside_strings.take_while(|it| *it != '#');
    let odd = code.find(|it| !it.is_ascii() && !it.is_alphanumeric())?;
    let (line, code) = (before.matches('\n').count() + 1, format!("U+{:04X}", u32::from(odd)));
    Some(message!("manifest-odd-character", line = line, character = odd.to_string(), code = code))
}

impl Entry {
    pub fn id(&self) -> &str {
        match self {
            Self::Write(WriteEntry { id, .. })
            | Self::Break { id, .. }
            | Self::Predict { id, .. }
            | Self::Quiz { id } => id,
        }
    }
}

impl From<HiddenEntry> for Instance {
    fn from(HiddenEntry { constants, input, semaphores, monitors }: HiddenEntry) -> Self {
        let in_pascal = |(name, value)| match value {
            Constant::Integer(value) => (name, value.to_string()),
            Constant::Boolean(value) => (name, value.to_string()),
        };
        Self {
            constants: constants.into_iter().map(in_pascal).collect(),
            input,
            options: Options { semaphores, monitors, dialect: None },
        }
    }
}
