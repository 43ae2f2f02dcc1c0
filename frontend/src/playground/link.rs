//! Share links. Everything is in the address's fragment, which never reaches a server:
//! `#v1=` and then JSON, deflated, in URL-safe Base64.

use super::project::Project;
use crate::debugger::{Input, Replay};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64;
use interpreter::{ProcessId, Schedule};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};

const PREFIX: &str = "#v1=";
/// Beyond this a link would be too long to paste anywhere.
pub const MAX_TURNS: usize = 20_000;
const MAX_JSON_BYTES: usize = 4 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub project: Project,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub run: Option<SharedRun>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
}

/// A [`Replay`], in a form that is promised not to change.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SharedRun {
    schedule: Schedule,
    cycle: Schedule,
    victims: Vec<ProcessId>,
    position: Option<usize>,
    input: String,
    input_closed: bool,
}

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Damaged,
    /// A later release made it.
    TooNew,
}

impl Link {
    pub fn to_fragment(&self) -> String {
        let deflated = compress_to_vec(crate::glue::json(self).as_bytes(), 9);
        format!("{PREFIX}{}", BASE64.encode(deflated))
    }

    /// None if the fragment is no share link at all.
    pub fn from_fragment(fragment: &str) -> Option<Result<Self, Unreadable>> {
        let Some(encoded) = fragment.strip_prefix(PREFIX) else {
            let (version, _) = fragment.strip_prefix("#v")?.split_once('=')?;
            return version.parse::<u32>().is_ok().then_some(Err(Unreadable::TooNew));
        };
        let link = (BASE64.decode(encoded).ok())
            .and_then(|deflated| decompress_to_vec_with_limit(&deflated, MAX_JSON_BYTES).ok())
            .and_then(|json| serde_json::from_str(str::from_utf8(&json).ok()?).ok());
        Some(link.ok_or(Unreadable::Damaged))
    }
}

impl From<Replay> for SharedRun {
    fn from(Replay { schedule, cycle, victims, position, input }: Replay) -> Self {
        let Input { text: input, closed: input_closed } = input.unwrap_or_default();
        Self { schedule, cycle, victims, position, input, input_closed }
    }
}

impl From<SharedRun> for Replay {
    fn from(run: SharedRun) -> Self {
        let SharedRun { schedule, cycle, victims, position, input, input_closed } = run;
        let input = Some(Input { text: input, closed: input_closed });
        Self { schedule, cycle, victims, position, input }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use interpreter::{MonitorKind, Turn};

    fn link() -> Link {
        let mut project = Project::of("program 信号; begin writeln('<b>') end.");
        project.options.monitors = Some(MonitorKind::Mesa);
        let schedule = [(0, 3, 0), (2, 1, 1)].map(Turn::from).into_iter().collect();
        Link {
            project,
            run: Some(Replay::of(schedule).with_input(Some("7\n")).into()),
            seed: Some(42),
        }
    }

    #[test]
    fn a_link_of_version_1_keeps_opening() {
        const FRAGMENT: &str = "#v1=NY5dasNADISvYvSSFkRJ0kLBLb2Ia4qzFonKrrTsT0sJPkPPkFPkMZdJ7hGvE7_NjJjRtwcf9JtMgnoPUXMwBHXJtqFz1fl0uPwf36oNbVmq38CJrDws3jcfi8eKpH8CBPWJVWLp99zZaUqytQiRXOd3GijOiVPhpGH04Ch2MCCw-Dw2oOiQZcIwO-qzHUGaZonPuGyxWeMKV22LYP7MdBnlD5vELt6M18gFZH41775-Ctzdl7EaqYc6hUxD4SvmZT1cAQ";
        assert_eq!(Link::from_fragment(FRAGMENT), Some(Ok(link())));
    }

    #[test]
    fn a_link_survives_the_round_trip_but_not_a_cut() {
        let fragment = link().to_fragment();
        assert_eq!(Link::from_fragment(&fragment), Some(Ok(link())));
        for end in PREFIX.len()..fragment.len() - 2 {
            assert_eq!(Link::from_fragment(&fragment[..end]), Some(Err(Unreadable::Damaged)));
        }
    }

    #[test]
    fn other_fragments_are_told_apart() {
        assert_eq!(Link::from_fragment("#v2=abc"), Some(Err(Unreadable::TooNew)));
        assert_eq!(Link::from_fragment("#verdict=1"), None);
        assert_eq!(Link::from_fragment(""), None);
    }

    #[test]
    fn a_link_cannot_unpack_to_any_size() {
        let huge = Link { project: Project::of(&" ".repeat(MAX_JSON_BYTES)), ..link() };
        assert_eq!(Link::from_fragment(&huge.to_fragment()), Some(Err(Unreadable::Damaged)));
    }
}
