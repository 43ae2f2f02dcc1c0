//! The examples under each `--help`.

use clap::Command;

/// Each is what follows `cobegin`, and what it does. A command's first example also stands in the
/// general help.
const EXAMPLES: &[(&str, &str)] = &[
    ("serve", "Open the site on this computer alone"),
    ("serve --listen 0.0.0.0:8080", "Serve a classroom"),
    ("run race.pas --seed 7", "Run one interleaving, the same every time"),
    ("run race.pas --replay report.json", "Replay what `check --json` found"),
    ("check race.pas", "Try every interleaving"),
    ("check lock.pas --semaphores weak", "The same, when a signal may wake any waiter"),
    ("outcomes race.pas", "List everything that it can print"),
    ("compile race.pas", "Show the P-code"),
    ("grade my-lesson/mutex handins/", "Grade every solution in a folder"),
    ("lessons verify my-lesson", "Prove that a lesson's exercises are sound"),
    ("export site", "Write a site that needs no server"),
    ("worker --database postgres://cobegin@db/cobegin", "Add a machine that grades"),
    ("backup monday.backup", "Copy the database while the server runs"),
    ("restore monday.backup --data new-folder", "Bring the copy back"),
    ("completions bash", "Print the script; source it from ~/.bashrc"),
];

pub fn explain(command: Command) -> Command {
    let mut general = EXAMPLES.to_vec();
    general.dedup_by_key(|(line, _)| line.split(' ').next());
    command.after_help(table(&general)).mut_subcommands(|it| with_examples(it, ""))
}

fn with_examples(command: Command, parents: &str) -> Command {
    let path = format!("{parents}{} ", command.get_name());
    let mut own = EXAMPLES.to_vec();
    own.retain(|(line, _)| format!("{line} ").starts_with(&path));
    let command = command.mut_subcommands(|it| with_examples(it, &path));
    if own.is_empty() { command } else { command.after_help(table(&own)) }
}

fn table(examples: &[(&str, &str)]) -> String {
    let width = examples.iter().map(|(line, _)| line.len()).max().unwrap_or(0);
    let row = |(line, purpose): &(&str, &str)| format!("\n  cobegin {line:width$}  # {purpose}");
    format!("Examples:{}", examples.iter().map(row).collect::<String>())
}

#[test]
fn every_example_is_a_valid_command_line() {
    for (line, _) in EXAMPLES {
        let words = ["cobegin"].into_iter().chain(line.split(' '));
        super::definition().try_get_matches_from(words).unwrap_or_else(|error| panic!("{error}"));
    }
}
