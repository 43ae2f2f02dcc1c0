//! Reads a list of students from CSV, as spreadsheets save it in any language.

use api::classes::{RosterEntry, RosterReading};
use files::Decoded;
use interpreter::{Message, message};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

pub const MOST_STUDENTS: usize = 5000;
/// How far down a title and other remarks may push the headings.
const PREAMBLE_ROWS: usize = 20;
/// Reading stops here. It leaves room for a title, a total, and headings on every page.
const MOST_ROWS: usize = MOST_STUDENTS + 1000;
/// Any further ones are ignored.
const MOST_COLUMNS: usize = 100;
const LIKELY_ENCODINGS: [&str; 5] = ["gbk", "windows-1251", "big5", "koi8-r", "ibm866"];

/// The parts of a name are in the order in which they are joined.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Field {
    Name,
    Family,
    Given,
    Patronymic,
    Number,
    Email,
}

/// In lower case, and without spaces or punctuation. Earlier ones are preferred.
const HEADINGS: [(Field, &str); 6] = [
    (
        Field::Name,
        "fullname studentname name student displayname 姓名 学生姓名 學生姓名 фио фиостудента фамилияимяотчество студент обучающийся",
    ),
    (Field::Family, "lastname surname familyname last nachname 姓 姓氏 фамилия"),
    (Field::Given, "firstname givenname givennames forename first vorname 名 名字 имя"),
    (Field::Patronymic, "patronymic отчество"),
    (
        Field::Number,
        "studentnumber studentid studentno idnumber sisuserid matrikelnummer 学号 學號 номерзачетнойкнижки номерзачетки зачетнаякнижка зачетка номерстуденческогобилета студенческийбилет id number username login логин",
    ),
    (
        Field::Email,
        "email emailaddress mail 邮箱 电子邮箱 电子邮件 郵箱 почта элпочта электроннаяпочта адресэлектроннойпочты",
    ),
];

/// The words that open a closing row of sums or counts.
const TOTALS: [&str; 9] =
    ["total", "totals", "合计", "总计", "合計", "總計", "共计", "итого", "всего"];

struct Row {
    line: u64,
    cells: Vec<String>,
}

/// `encoding` is a label such as `gbk`, for a file that does not say which it is in.
pub fn read(bytes: &[u8], encoding: Option<&str>) -> Result<RosterReading, Message> {
    let Decoded { text, encoding, guessed } = decode(bytes, encoding)?;
    let mut rows = split(&text);
    if rows.len() == MOST_ROWS {
        return Err(message!("roster-too-many", limit = MOST_STUDENTS));
    }
    rows.pop_if(|last| is_total(last));
    let columns = match headings(&rows) {
        Some((at, columns)) => {
            let heading = rows.drain(..=at).next_back().map(|row| row.cells);
            rows.retain(|row| Some(&row.cells) != heading.as_ref());
            columns
        }
        None => columns_by_content(&rows),
    };
    if rows.is_empty() || !columns.iter().any(|(field, _)| *field < Field::Number) {
        return Err(message!("roster-no-names"));
    }
    if rows.len() > MOST_STUDENTS {
        return Err(message!("roster-too-many", limit = MOST_STUDENTS));
    }
    let (mut entries, mut seen) = (Vec::new(), HashMap::new());
    for row in &rows {
        let entry = entry(row, &columns)?;
        for (kind, key) in
            [&entry.number, &entry.email].into_iter().enumerate().filter(|it| !it.1.is_empty())
        {
            if let Some(first) = seen.insert((kind, key.to_lowercase()), row.line) {
                return Err(message!(
                    "roster-repeated",
                    line = row.line,
                    first = first,
                    value = key
                ));
            }
        }
        entries.push(entry);
    }
    Ok(RosterReading { encoding: encoding.to_owned(), guessed, entries, namesakes: Vec::new() })
}

fn decode(bytes: &[u8], label: Option<&str>) -> Result<Decoded, Message> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(message!("roster-workbook"));
    }
    let guess = files::decode(bytes, label);
    if label.is_some() || guess.as_ref().is_ok_and(|it| !it.guessed) {
        return guess;
    }
    // A few names are little to guess from, but headings that can be read settle it.
    let others = LIKELY_ENCODINGS.iter().map(|label| files::decode(bytes, Some(label)));
    let mut readings = [guess.clone()].into_iter().chain(others).flatten();
    if let Some(reading) = readings.find(|it| headings(&split(&it.text)).is_some()) {
        return Ok(Decoded { guessed: true, ..reading });
    }
    // If they can be read as UTF-8, the file is damaged, and this says where.
    match headings(&split(&String::from_utf8_lossy(bytes))) {
        Some(_) => files::decode(bytes, Some("utf-8")),
        None => guess,
    }
}

/// Splits at the separator that brings out the most headings, or else divides the most rows.
fn split(text: &str) -> Vec<Row> {
    let at = |separator: u8| -> Vec<Row> {
        let mut builder = csv::ReaderBuilder::new();
        let reader = builder.delimiter(separator).has_headers(false).flexible(true);
        let records = reader.from_reader(text.as_bytes()).into_records().flatten();
        let rows = records.map(|record| Row {
            line: record.position().map_or(0, |start| {
                // A record's position is that of the blank lines before it.
                let blank = text
                    .as_bytes()
                    .iter()
                    .skip(start.byte() as usize)
                    .take_while(|it| **it == b'\n');
                start.line() + blank.count() as u64
            }),
            cells: record.iter().take(MOST_COLUMNS).map(tidy).collect(),
        });
        let is_remark =
            |row: &Row| row.cells[0].starts_with("sep=") || row.cells[0].starts_with("# ");
        let rows = rows.filter(|row| row.cells.iter().any(|it| !it.is_empty()) && !is_remark(row));
        rows.take(MOST_ROWS).collect()
    };
    let merit = |rows: &Vec<Row>| match headings(rows) {
        // Under a lone heading, a comma is part of a name.
        Some((at, _)) if rows[at].cells.len() == 1 => {
            (1, rows.iter().filter(|it| it.cells.len() == 1).count())
        }
        found => {
            (found.map_or(0, |it| it.1.len()), rows.iter().filter(|it| it.cells.len() > 1).count())
        }
    };
    [b'|', b',', b';', b'\t'].into_iter().map(at).max_by_key(merit).unwrap_or_default()
}

/// Drops stray spaces, and the wrappings that make a spreadsheet keep a cell as text.
fn tidy(cell: &str) -> String {
    let cell = cell.replace(['\u{200b}', '\u{feff}'], "");
    let cell = cell.split_whitespace().collect::<Vec<_>>().join(" ");
    let quoted = cell.strip_prefix('=').unwrap_or(&cell).strip_prefix('"');
    let marked = cell.strip_prefix('\'').filter(|rest| !rest.starts_with(char::is_alphabetic));
    quoted.and_then(|it| it.strip_suffix('"')).or(marked).unwrap_or(&cell).to_owned()
}

fn is_total(row: &Row) -> bool {
    let text = row.cells.join(" ").to_lowercase();
    let opening = text.trim_start().split(|c: char| !c.is_alphabetic()).next();
    opening.is_some_and(|word| TOTALS.contains(&word)) && !text.contains('@')
}

type Columns = Vec<(Field, usize)>;

/// The row that has the most headings, if it has one for names.
fn headings(rows: &[Row]) -> Option<(usize, Columns)> {
    let columns = |row: &Row| -> Columns {
        let plain = |cell: &String| {
            cell.to_lowercase().replace('ё', "е").replace(|c: char| !c.is_alphanumeric(), "")
        };
        let cells: Vec<_> = row.cells.iter().map(plain).collect();
        let find =
            |words: &str| words.split(' ').find_map(|word| cells.iter().position(|it| it == word));
        let mut columns: Columns =
            HEADINGS.iter().filter_map(|(field, words)| Some((*field, find(words)?))).collect();
        let has = |wanted| columns.iter().any(|(field, _)| *field == wanted);
        if has(Field::Family) && has(Field::Given) {
            columns.retain(|(field, _)| *field != Field::Name);
        }
        columns
    };
    let candidates = rows.iter().take(PREAMBLE_ROWS).map(columns).enumerate().rev();
    let named = candidates.filter(|(_, columns)| columns.iter().any(|it| it.0 < Field::Number));
    named.max_by_key(|(_, columns)| columns.len())
}

fn columns_by_content(rows: &[Row]) -> Columns {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).min(PREAMBLE_ROWS);
    let mut columns = Columns::new();
    for at in 0..width {
        let cells: Vec<_> =
            rows.iter().filter_map(|row| row.cells.get(at)).filter(|it| !it.is_empty()).collect();
        let mostly =
            |test: fn(&str) -> bool| 2 * cells.iter().filter(|it| test(it)).count() > cells.len();
        let counts_rows = (1..).zip(&cells).all(|(number, cell)| **cell == number.to_string());
        let is_shared = cells.len() > 1 && cells.iter().all(|cell| *cell == cells[0]);
        let field = match () {
            () if counts_rows || is_shared => continue,
            () if mostly(|it| it.contains('@')) => Field::Email,
            () if mostly(|it| it.contains(|c: char| c.is_ascii_digit())) => Field::Number,
            () => Field::Name,
        };
        if field == Field::Name || !columns.iter().any(|it| it.0 == field) {
            columns.push((field, at));
        }
    }
    columns
}

fn entry(row: &Row, columns: &Columns) -> Result<RosterEntry, Message> {
    let cells = |wanted: fn(Field) -> bool| -> Vec<&str> {
        let cells = columns.iter().filter(|it| wanted(it.0)).filter_map(|it| row.cells.get(it.1));
        cells.map(String::as_str).filter(|cell| !cell.is_empty()).collect()
    };
    let parts = cells(|field| field < Field::Number);
    let is_chinese = |part: &&str| part.chars().all(|c| ('\u{3400}'..='\u{9fff}').contains(&c));
    let name = parts.join(if parts.iter().all(is_chinese) { "" } else { " " });
    let (number, email) =
        (cells(|it| it == Field::Number).concat(), cells(|it| it == Field::Email).concat());
    if !name.contains(char::is_alphabetic) {
        return Err(message!("roster-nameless", line = row.line));
    }
    // A quote that is never closed swallows the rows after it.
    if crate::accounts::name(&name).is_err()
        || email.contains(' ')
        || number.matches(' ').count() > 2
    {
        return Err(message!("roster-misshapen", line = row.line));
    }
    if number.to_uppercase().contains("E+") && number.replace(',', ".").parse::<f64>().is_ok() {
        return Err(message!("roster-rounded", line = row.line, value = number));
    }
    Ok(RosterEntry { name, number: unformatted(&number), email, corrects: None })
}

/// A student number, without what a spreadsheet adds when it takes one for a quantity.
fn unformatted(number: &str) -> String {
    let number: String = number.nfkc().collect();
    let whole = [".0", ".00", ",0", ",00"].iter().find_map(|end| number.strip_suffix(end));
    let groups: Vec<_> = whole.unwrap_or(&number).split([',', ' ']).collect();
    let is_digits = groups.concat().chars().all(|c| c.is_ascii_digit());
    let is_grouped = groups[0].len() <= 3 && groups[1..].iter().all(|group| group.len() == 3);
    if is_digits && (groups.len() == 1 || is_grouped) { groups.concat() } else { number }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn students(bytes: impl AsRef<[u8]>) -> Vec<String> {
        let entries = read(bytes.as_ref(), None).unwrap().entries;
        entries.into_iter().map(|it| [it.name, it.number, it.email].join("|")).collect()
    }

    fn refusal(text: &str) -> String {
        words::Words::english().say(&read(text.as_bytes(), None).unwrap_err())
    }

    #[test]
    fn russian_excel() {
        let text = "Список группы 201;;;;\r\n;;;;\r\n№;Фамилия;Имя;Отчество;Номер зачётной книжки\r\n\
            1;Иванова;Мария;Петровна;0071\r\n2;Ёлкин;Пётр;;0072\r\n;;;;\r\n";
        let (bytes, ..) = encoding_rs::WINDOWS_1251.encode(text);
        assert_eq!(students(&bytes), ["Иванова Мария Петровна|0071|", "Ёлкин Пётр|0072|"]);
        assert!(read(&bytes, None).unwrap().guessed);
    }

    #[test]
    fn chinese_excel() {
        let text = "序号,学号,姓名,班级\r\n1,=\"202400010001\",王小明,一班\r\n2,202400010002\t,李华,一班\r\n";
        assert_eq!(
            students(encoding_rs::GBK.encode(text).0),
            ["王小明|202400010001|", "李华|202400010002|"]
        );
        assert_eq!(students("名,姓\n小明,王\n"), ["王小明||"]);
    }

    #[test]
    fn unicode_text_and_marks() {
        let text = "\u{feff}E-mail\tName\r\nw@example.edu\t王 Wang\r\n";
        let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &wide, &wide[2..]] {
            assert_eq!(students(bytes), ["王 Wang||w@example.edu"]);
        }
    }

    #[test]
    fn commas_within_names() {
        assert_eq!(students("sep=;\nName;ID\nRoe, Jo;7\n"), ["Roe, Jo|7|"]);
        assert_eq!(students("Name,ID\r\"Roe, Jo\",7\r"), ["Roe, Jo|7|"]);
        assert_eq!(students("Name\nRoe, Jo\nDoe, Al\n"), ["Roe, Jo||", "Doe, Al||"]);
    }

    #[test]
    fn headings_settle_the_encoding() {
        assert_eq!(students(encoding_rs::GBK.encode("Фамилия,Имя\nЛи,Ян").0), ["Ли Ян||"]);
        let damaged = ["姓名\n王小明\n李".as_bytes(), b"\xff"].concat();
        assert_eq!(read(&damaged, None).unwrap_err().args["line"], 3.into());
    }

    #[test]
    fn numbers_are_not_quantities() {
        let numbers = ["2024001.0", "2,024,001", "2 024 001,00", "２０２４００１"];
        assert_eq!(numbers.map(unformatted), ["2024001"; 4]);
        assert_eq!(["0071", "21 4", "B-1.0"].map(unformatted), ["0071", "21 4", "B-1.0"]);
    }

    #[test]
    fn a_closing_total_is_no_student() {
        for total in ["Total,7,", ",Итого: 1,", "合计：1人,,", "共计1人,,"] {
            assert_eq!(students(format!("Name,ID,Email\nJo,7,\n{total}\n")), ["Jo|7|"]);
        }
        assert_eq!(students("Name,ID\nJo,7\nTotaly,8"), ["Jo|7|", "Totaly|8|"]);
        assert_eq!(students("Name,Email\nTotal,t@example.edu"), ["Total||t@example.edu"]);
    }

    #[test]
    fn no_headings() {
        let text = "1,Jo,Roe,s17,jo@example.edu\n2,Al,Doe,s18,al@example.edu";
        assert_eq!(students(text), ["Jo Roe|s17|jo@example.edu", "Al Doe|s18|al@example.edu"]);
        assert_eq!(students("Jo Roe\nAl Doe"), ["Jo Roe||", "Al Doe||"]);
    }

    #[test]
    fn refusals_name_the_line() {
        assert!(refusal("name,id\nJo,7\n\nAl,7").starts_with("Line 4 repeats “7” from line 2"));
        assert!(
            refusal("name,id\nJo,2.024E+11").starts_with("Line 2: the spreadsheet has rounded")
        );
        assert!(refusal("name,id\n,7").starts_with("Line 2 has no name"));
        assert!(refusal("PK\x03\x04").contains("workbook"));
        assert!(refusal("").contains("No names"));
    }
}
