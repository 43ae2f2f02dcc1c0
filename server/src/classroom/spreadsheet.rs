//! CSV that Excel opens as it was meant: UTF-8 with its mark, and no cell that is a formula.

use api::classes::Member;
use api::gradebook::{Columns, Gradebook, Row};
use interpreter::message;
use serde::Deserialize;
use words::Words;

const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Excel expects semicolons wherever decimals are written with a comma.
#[derive(Clone, Copy, Default, PartialEq, Deserialize, utoipa::ToSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Separator {
    #[default]
    Comma,
    Semicolon,
}

/// A program that expects another separator starts cells elsewhere, so those places count too.
fn inert(text: &str) -> String {
    let guard = |piece: &str| {
        let is_formula = piece
            .trim_start_matches(|c: char| c.is_whitespace() || c == '"')
            .starts_with(FORMULA_STARTS);
        format!("{}{piece}", if is_formula { "'" } else { "" })
    };
    text.split_inclusive([',', ';', '\t', '\r', '\n']).map(guard).collect()
}

fn write(separator: Separator, rows: impl Iterator<Item = Vec<String>>) -> csv::Result<Vec<u8>> {
    let mut bytes = "\u{feff}".as_bytes().to_vec();
    let mut writer = csv::WriterBuilder::new()
        .delimiter(if separator == Separator::Comma { b',' } else { b';' })
        .terminator(csv::Terminator::CRLF)
        .from_writer(&mut bytes);
    for row in rows {
        writer.write_record(row.iter().map(|cell| inert(cell)))?;
    }
    writer.flush()?;
    drop(writer);
    Ok(bytes)
}

fn headings(words: &Words) -> Vec<String> {
    [message!("csv-name"), message!("csv-number"), message!("csv-email")]
        .map(|it| words.say(&it))
        .into()
}

fn identity(student: &Member) -> Vec<String> {
    vec![student.name.clone(), student.number.clone(), student.email.clone()]
}

/// It says so if the lesson is outside the total.
fn title(lesson: &Columns, words: &Words) -> String {
    match lesson {
        Columns { withdrawn: true, title, .. } => {
            words.say(&message!("csv-withdrawn", lesson = title))
        }
        Columns { is_open: false, title, .. } => {
            words.say(&message!("csv-unopened", lesson = title))
        }
        Columns { title, .. } => title.clone(),
    }
}

pub fn marks(book: &Gradebook, separator: Separator, words: &Words) -> csv::Result<Vec<u8>> {
    let mut headings = headings(words);
    headings.extend([message!("csv-username"), message!("csv-total")].map(|it| words.say(&it)));
    for lesson in &book.lessons {
        headings.extend(lesson.exercises.iter().map(|column| {
            let (lesson, exercise) = (title(lesson, words), &column.exercise.title);
            words.say(&match column.retired {
                true => message!("csv-retired", lesson = lesson, exercise = exercise),
                false => message!("csv-exercise", lesson = lesson, exercise = exercise),
            })
        }));
    }
    // A lone lesson's mean is the total.
    let means = if book.lessons.len() > 1 { book.lessons.len() } else { 0 };
    let mean = |lesson| words.say(&message!("csv-mean", lesson = title(lesson, words)));
    headings.extend(book.lessons[..means].iter().map(mean));
    // Otherwise an export just after the deadline would pass for final.
    let waiting = |row: &Row| row.marks.iter().filter(|mark| mark.waiting).count();
    let is_provisional = book.rows.iter().any(|row| waiting(row) > 0);
    headings.extend(is_provisional.then(|| words.say(&message!("csv-waiting"))));
    let point = if separator == Separator::Comma { "." } else { "," };
    let decimal = |number: &f64| number.to_string().replace('.', point);
    let rows = book.rows.iter().map(|row| {
        let mut cells = identity(&row.student);
        cells.push(row.student.username.clone().unwrap_or_default());
        cells.push(decimal(&row.total));
        cells.extend(
            row.marks.iter().map(|it| it.score.map(|it| it.to_string()).unwrap_or_default()),
        );
        cells.extend(row.means[..means].iter().map(decimal));
        cells.extend(is_provisional.then(|| waiting(row).to_string()));
        cells
    });
    write(separator, [headings].into_iter().chain(rows))
}

/// The personal link of each seat that is not yet taken, for a mail merge.
pub fn invitations(
    members: &[Member],
    site: &str,
    separator: Separator,
    words: &Words,
) -> csv::Result<Vec<u8>> {
    let headings = [headings(words), vec![words.say(&message!("csv-link"))]].concat();
    let rows = members.iter().filter_map(|member| {
        Some([identity(member), vec![format!("{site}/join#{}", member.code.as_ref()?)]].concat())
    });
    write(separator, [headings].into_iter().chain(rows))
}

#[test]
fn no_cell_starts_a_formula() {
    let texts = ["=1+1", " @a", "\t-2", "＝1", "a;=1", "a,\"+1", "Anne-Marie", "a@example.edu"];
    let inert = texts.map(inert);
    assert_eq!(
        inert,
        ["'=1+1", "' @a", "\t'-2", "'＝1", "a;'=1", "a,'\"+1", "Anne-Marie", "a@example.edu"]
    );
}
