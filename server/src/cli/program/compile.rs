//! `cobegin compile`.

use super::file::ProgramFile;
use super::{Problem, print, show};
use interpreter::{Options, message};
use std::fmt::Write;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    file: ProgramFile,
}

pub fn execute(arguments: Arguments) -> Result<u8, Problem> {
    let program = arguments.file.load(Options::default())?.program;
    let (mut text, mut shown_line) = (String::new(), 0);
    for listed in program.listing() {
        if let Some(routine) = &listed.routine {
            let _ = writeln!(text, "\n{routine}:");
            shown_line = 0;
        }
        let mut row = format!("{:>6}  {} {}", listed.address, listed.mnemonic, listed.operand);
        if std::mem::replace(&mut shown_line, listed.line) != listed.line && listed.address > 0 {
            let padded = console::pad_str(&row, 44, console::Alignment::Left, None);
            row = format!(
                "{padded} {:>4} | {}",
                show::say(&message!("listed-line", line = program.source().line_name(listed.line))),
                program.source().excerpt(listed.line)
            );
        }
        let _ = writeln!(text, "{}", row.trim_end());
    }
    print(&text)?;
    Ok(0)
}
