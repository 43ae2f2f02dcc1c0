//! `cobegin check`.

use super::file::{Loaded, ProgramFile};
use super::search::Effort;
use super::show::{lines, say};
use super::{OUT_OF_BUDGET, Problem, WRONG, print};
use interpreter::{Options, Report, Scope, Verdict, check, message};
use serde::Serialize;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    file: ProgramFile,
    /// Print the report as JSON, which `run --replay` reads
    #[arg(long)]
    json: bool,
    /// Look only for errors that show in a single state
    #[arg(long)]
    safety: bool,
    #[command(flatten)]
    effort: Effort,
}

#[derive(Serialize)]
struct WordedReport<'a> {
    #[serde(flatten)]
    report: &'a Report,
    /// What would have been printed without `--json`.
    text: String,
}

pub fn execute(arguments: Arguments) -> Result<u8, Problem> {
    let loaded = arguments.file.load(Options::default())?;
    let scope = if arguments.safety { Scope::Safety } else { Scope::Verdict };
    let report = arguments.effort.spend(&loaded, scope, check)?;
    let mut text = in_words(&loaded, &report);
    if arguments.json {
        let worded =
            WordedReport { report: &report, text: anstream::adapter::strip_str(&text).to_string() };
        text = serde_json::to_string(&worded).map_err(std::io::Error::from)? + "\n";
    }
    print(&text)?;
    Ok(match report.verdict {
        Verdict::Ok => 0,
        Verdict::Inconclusive => OUT_OF_BUDGET,
        _ => WRONG,
    })
}

fn in_words(loaded: &Loaded, report: &Report) -> String {
    let sheet = loaded.sheet();
    let mut text: String =
        report.warnings.iter().map(|warning| sheet.diagnostic(warning)).collect();
    match (report.findings.first(), &report.shortfall) {
        (Some(finding), _) => text += &(sheet.finding(finding) + "\n"),
        (None, Some(shortfall)) => text += &(sheet.shortfall(shortfall) + "\n"),
        (None, None) => {}
    }
    if report.findings.is_empty() && !report.checked.is_empty() {
        text += &lines(&[message!("checked-heading")]);
        let all_blocked =
            (report.scope == Scope::Safety).then(|| message!("checked-not-all-blocked"));
        let checked = report.checked.iter().map(|property| property.describe()).chain(all_blocked);
        text.extend(checked.map(|property| format!("  - {}\n", say(&property))));
    }
    text + &lines(&[message!(
        "check-summary",
        verdict = report.verdict.name(),
        meaning = report.describe(),
        states = report.states
    )])
}
