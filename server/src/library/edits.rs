//! Changes to a draft's files. Those to `lesson.toml` keep its comments and layout.

use super::archive::check_path;
use crate::course::is_litter;
use api::Kind;
use api::authoring::{DraftExercise, Edit, Remark};
use base64::prelude::{BASE64_STANDARD, Engine};
use interpreter::{Message, message};
use lessons::authoring::{Files, MANIFEST};
use lessons::limits::LESSON_EXERCISES;
use rust_embed::Embed;
use std::collections::BTreeSet;
use toml_edit::{ArrayOfTables, DocumentMut, Item, Table, Value};

const LIST: &str = "exercise";
const LONGEST_ID: usize = 40;

/// A small lesson with an exercise of each kind, in a folder named after the kind.
#[derive(Embed)]
#[folder = "../lessons/scaffold"]
struct Scaffold;

fn scaffold(folder: &str, title: &str) -> impl Iterator<Item = (String, Vec<u8>)> {
    Scaffold::iter().filter(|path| !path.split('/').any(is_litter)).filter_map(move |path| {
        let mut text = String::from_utf8(Scaffold::get(&path)?.data.into_owned()).ok()?;
        if path.ends_with(".md") {
            text = format!("# {title}\n{}", text.split_once('\n')?.1);
        }
        Some((path.strip_prefix(folder)?.to_owned(), text.into_bytes()))
    })
}

/// An id from a title's Latin letters and digits, if it has any.
fn id_of(title: &str) -> Option<String> {
    let title = title.to_ascii_lowercase();
    let words: Vec<_> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty()).collect();
    let id = words.join("-");
    (!id.is_empty()).then(|| id[..id.len().min(LONGEST_ID)].trim_end_matches('-').to_owned())
}

/// The stem, or else the stem with the lowest number that makes it free.
fn first_free(stem: &str, is_free: impl Fn(&String) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    [stem.to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
}

pub fn blank(title: &str) -> Files {
    blank_avoiding(title, &BTreeSet::new())
}

/// `lessons publish` finds a lesson by its `id`, so a new one takes none that is `used`.
pub fn blank_avoiding(title: &str, used: &BTreeSet<String>) -> Files {
    let stem = id_of(title).unwrap_or_else(|| "lesson".to_owned());
    let id = first_free(&stem, |id| !used.contains(id));
    let mut files: Files = scaffold("", title).filter(|(path, _)| path == "lesson.md").collect();
    files.insert(MANIFEST.to_owned(), format!("format = 1\nid = \"{id}\"\n").into_bytes());
    files
}

/// A file's text as the lesson's reader would take it, unless it is a picture or the like.
pub fn text(files: &Files, path: &str) -> Option<String> {
    let bytes = files.get(path)?;
    let is_read = [".md", ".toml", ".pas", ".c"].iter().any(|ending| path.ends_with(ending));
    let guess = files::decode(bytes, None).ok();
    if guess.as_ref().is_some_and(|it| !it.guessed) || !is_read {
        return guess.filter(|it| !it.guessed).map(|it| it.text);
    }
    let manifest = String::from_utf8_lossy(files.get(MANIFEST)?).parse::<DocumentMut>().ok();
    let chosen =
        manifest.and_then(|it| files::decode(bytes, Some(it.get("encoding")?.as_str()?)).ok());
    chosen.or(guess).map(|it| it.text)
}

fn manifest(files: &Files) -> Option<DocumentMut> {
    text(files, MANIFEST)?.parse().ok()
}

/// The lesson's `id` and title, as far as a draft that may be broken has them.
pub fn heading(files: &Files) -> (String, String) {
    let slug = manifest(files).and_then(|it| id_of(it.get("id")?.as_str()?));
    let slug = slug.unwrap_or_else(|| "lesson".to_owned());
    let prose = text(files, "lesson.md").unwrap_or_default();
    let title = prose.lines().find_map(|line| line.strip_prefix("# ")).unwrap_or(&slug);
    let title = title.trim().chars().filter(|c| !c.is_control()).take(200).collect();
    (slug, title)
}

pub fn exercises(files: &Files) -> Vec<DraftExercise> {
    let exercise = |table: &Table| {
        let settings = table.iter().filter(|(key, _)| !matches!(*key, "id" | "kind"));
        let settings = settings.filter_map(|(key, item)| {
            let value = item.clone().into_value().ok()?.decorated("", "");
            Some((key.to_owned(), value.to_string()))
        });
        Some(DraftExercise {
            id: table.get("id")?.as_str()?.to_owned(),
            kind: serde_json::from_value(table.get("kind")?.as_str()?.into()).ok()?,
            settings: settings.collect(),
        })
    };
    tables(files).iter().flatten().filter_map(exercise).collect()
}

/// The manifest's exercises, or None if it cannot be read.
fn tables(files: &Files) -> Option<Vec<Table>> {
    let list = manifest(files)?.remove(LIST).and_then(|it| it.into_array_of_tables().ok());
    Some(list.into_iter().flatten().collect())
}

/// A warning for each folder that has a statement, and that the manifest does not list.
pub fn unlisted_exercises(files: &Files) -> Vec<Remark> {
    let Some(list) = tables(files) else { return Vec::new() };
    let folders = files.keys().filter_map(|path| path.strip_suffix("/task.md"));
    let warning = |id: &str| Remark {
        file: MANIFEST.to_owned(),
        message: message!("draft-unlisted-exercise", id = id),
    };
    folders.filter(|id| !id.contains('/') && place(&list, id).is_err()).map(warning).collect()
}

/// Adds to the manifest those exercises of `other` that are wanted and that it lacks. A broken one
/// stays as it is, and [`unlisted_exercises`] names them once it is mended.
pub fn list_exercises_of(files: &mut Files, other: &Files, is_wanted: impl Fn(&str) -> bool) {
    let (listed, mut new) = (tables(files).unwrap_or_default(), tables(other).unwrap_or_default());
    new.retain(|table| {
        let id = table.get("id").and_then(Item::as_str);
        id.is_some_and(|id| is_wanted(id) && place(&listed, id).is_err())
    });
    if !new.is_empty() {
        let append = |list: &mut Vec<Table>| {
            list.extend(new);
            Ok(())
        };
        change_list(files, append).ok();
    }
}

pub fn apply(files: &mut Files, edit: Edit) -> Result<(), Message> {
    apply_avoiding(files, edit, &mut BTreeSet::new())
}

/// An exercise gets no id that is `used`, and the one that it gets is added there. Restoring needs
/// the store, and is left to the caller.
pub fn apply_avoiding(
    files: &mut Files,
    edit: Edit,
    used: &mut BTreeSet<String>,
) -> Result<(), Message> {
    match edit {
        Edit::Write { path, text } => write(files, path, text.into_bytes())?,
        Edit::Upload { path, base64 } => {
            let bytes = BASE64_STANDARD.decode(base64);
            let bytes = bytes.map_err(|it| message!("api-bad-request", reason = it.to_string()))?;
            write(files, path, bytes)?;
        }
        Edit::Remove { path } => drop(files.remove(&path)),
        Edit::AddExercise { title, kind } => add_exercise(files, title.trim(), kind, used)?,
        Edit::ReplaceId { id } => replace_id(files, &id, used)?,
        Edit::RemoveExercise { id } => remove_exercise(files, &id)?,
        Edit::MoveExercise { id, to } => change_list(files, |list| {
            let moved = list.remove(place(list, &id)?);
            list.insert(to.min(list.len()), moved);
            Ok(())
        })?,
        Edit::Configure { id, key, value } => change_list(files, |list| {
            let at = place(list, &id)?;
            configure(&mut list[at], &key, value.trim())
        })?,
        Edit::Restore { .. } | Edit::RestoreDraft { .. } => {}
    }
    Ok(())
}

fn write(files: &mut Files, path: String, bytes: Vec<u8>) -> Result<(), Message> {
    check_path(&path)?;
    files.insert(path, bytes);
    Ok(())
}

fn configure(exercise: &mut Table, key: &str, value: &str) -> Result<(), Message> {
    if value.is_empty() {
        exercise.remove(key);
        return Ok(());
    }
    let value = value.parse::<Value>();
    let value = value.map_err(|it| message!("edit-bad-value", key = key, reason = it.message()))?;
    exercise.insert(key, value.into());
    Ok(())
}

fn place(list: &[Table], id: &str) -> Result<usize, Message> {
    let has_id = |table: &Table| table.get("id").and_then(Item::as_str) == Some(id);
    list.iter().position(has_id).ok_or(message!("api-no-exercise"))
}

fn change_list(
    files: &mut Files,
    change: impl FnOnce(&mut Vec<Table>) -> Result<(), Message>,
) -> Result<(), Message> {
    let mut manifest = manifest(files).ok_or(message!("edit-manifest-broken"))?;
    let list = manifest.remove(LIST).map_or(Ok(ArrayOfTables::new()), Item::into_array_of_tables);
    let mut list: Vec<_> =
        list.map_err(|_| message!("edit-manifest-broken"))?.into_iter().collect();
    change(&mut list)?;
    // Tables are written in the order of the places that they were read from, unless these change.
    for (at, table) in (1..).zip(&mut list) {
        put_at(table, at);
    }
    manifest.insert(LIST, Item::ArrayOfTables(list.into_iter().collect()));
    files.insert(MANIFEST.to_owned(), manifest.to_string().into_bytes());
    Ok(())
}

fn put_at(table: &mut Table, position: isize) {
    table.set_position(position);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => put_at(inner, position),
            Item::ArrayOfTables(all) => all.iter_mut().for_each(|inner| put_at(inner, position)),
            _ => {}
        }
    }
}

fn new_id(files: &Files, stem: &str, used: &mut BTreeSet<String>) -> String {
    let listed = exercises(files);
    let id = first_free(stem, |id| {
        let folder = format!("{id}/");
        !used.contains(id)
            && !listed.iter().any(|it| it.id == *id)
            && !files.keys().any(|it| it == id || it.starts_with(&folder))
    });
    used.insert(id.clone());
    id
}

fn add_exercise(
    files: &mut Files,
    title: &str,
    kind: Kind,
    used: &mut BTreeSet<String>,
) -> Result<(), Message> {
    if exercises(files).len() >= LESSON_EXERCISES {
        return Err(message!("edit-too-many-exercises", limit = LESSON_EXERCISES));
    }
    let kind = match kind {
        Kind::Write => "write",
        Kind::Break => "break",
        Kind::Predict => "predict",
        Kind::Quiz => "quiz",
    };
    let id = new_id(files, id_of(title).as_deref().unwrap_or(kind), used);
    let models = exercises(&scaffold("", title).collect());
    change_list(files, |list| {
        let mut table = Table::from_iter([("id", id.as_str()), ("kind", kind)]);
        for (key, value) in models.iter().filter(|it| it.id == kind).flat_map(|it| &it.settings) {
            configure(&mut table, key, value)?;
        }
        list.push(table);
        Ok(())
    })?;
    let folder = format!("{kind}/");
    files.extend(scaffold(&folder, title).map(|(path, bytes)| (format!("{id}/{path}"), bytes)));
    Ok(())
}

fn remove_exercise(files: &mut Files, id: &str) -> Result<(), Message> {
    change_list(files, |list| place(list, id).map(|at| drop(list.remove(at))))?;
    let folder = format!("{id}/");
    files.retain(|path, _| !path.starts_with(&folder));
    change_mentions(files, id, None);
    Ok(())
}

fn replace_id(files: &mut Files, old: &str, used: &mut BTreeSet<String>) -> Result<(), Message> {
    let new = new_id(files, id_of(old).as_deref().unwrap_or(LIST), used);
    change_list(files, |list| {
        let at = place(list, old)?;
        list[at]["id"] = toml_edit::value(&new);
        Ok(())
    })?;
    let folder = format!("{old}/");
    let moved = |(path, bytes): (String, _)| match path.strip_prefix(&folder) {
        Some(name) => (format!("{new}/{name}"), bytes),
        None => (path, bytes),
    };
    *files = std::mem::take(files).into_iter().map(moved).collect();
    change_mentions(files, old, Some(&new));
    Ok(())
}

/// Has the lines that place an exercise name another, or with none removes them.
fn change_mentions(files: &mut Files, old: &str, new: Option<&str>) {
    let mention = |id: &str| format!("{{{{exercise {id}}}}}");
    let (old, new) = (mention(old), new.map(mention));
    let changed = |line: &str| match line.trim() == old {
        true => new.as_ref().map(|new| line.replace(&old, new)),
        false => Some(line.to_owned()),
    };
    let is_prose = |path: &&String| path.starts_with("lesson.") && path.ends_with(".md");
    for path in files.keys().filter(is_prose).cloned().collect::<Vec<_>>() {
        if let Some(prose) = text(files, &path).filter(|prose| prose.contains(&old)) {
            let prose: String = prose.split_inclusive('\n').filter_map(changed).collect();
            files.insert(path, prose.into_bytes());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edited(manifest: &str, edit: Edit) -> Result<String, Message> {
        let mut files = Files::from([(MANIFEST.to_owned(), manifest.into())]);
        apply(&mut files, edit)?;
        Ok(text(&files, MANIFEST).unwrap())
    }

    const TOP: &str = "format = 1 # kept\nid = \"x\"\n";
    const A: &str = "\n# About a.\n[[exercise]]\nid = \"a\"\nkind = \"write\"\n\n[[exercise.hidden]]\ninput = \"1\"\n";
    const B: &str = "\n[[exercise]]\nid = \"b\"\nkind = \"quiz\"\n";

    #[test]
    fn an_exercise_moves_with_its_comments_and_its_instances() {
        let moved = edited(&[TOP, A, B].concat(), Edit::MoveExercise { id: "a".into(), to: 9 });
        assert_eq!(moved, Ok([TOP, B, A].concat()));
    }

    #[test]
    fn a_setting_is_one_value_and_no_more() {
        let set = |value: &str| {
            let edit = Edit::Configure { id: "b".into(), key: "input".into(), value: value.into() };
            edited(&[TOP, B].concat(), edit)
        };
        assert_eq!(set("\"1 2\""), Ok([TOP, B, "input = \"1 2\"\n"].concat()));
        assert_eq!(set("1\nid = \"c\"").unwrap_err().id, "edit-bad-value");
    }

    #[test]
    fn titles_in_any_script_give_distinct_ids() {
        let mut files = blank("信号量");
        for title in ["Семафоры", "信号量", "Two locks!", "Two locks?"] {
            apply(&mut files, Edit::AddExercise { title: title.into(), kind: Kind::Quiz }).unwrap();
        }
        let ids: Vec<_> = exercises(&files).into_iter().map(|it| it.id).collect();
        assert_eq!(ids, ["quiz", "quiz-2", "two-locks", "two-locks-2"]);
        assert_eq!(heading(&files), ("lesson".to_owned(), "信号量".to_owned()));
    }

    #[test]
    fn files_in_old_encodings_can_be_edited() {
        let prose = encoding_rs::KOI8_R.encode("# Да\r\n").0.into_owned();
        let manifest = b"id = 'x'\nencoding = 'koi8-r'".to_vec();
        let picture = ("a.png".to_owned(), b"\x89PNG".to_vec());
        let files =
            Files::from([(MANIFEST.into(), manifest), ("lesson.md".into(), prose), picture]);
        assert_eq!(
            [text(&files, "lesson.md"), text(&files, "a.png")],
            [Some("# Да\n".into()), None]
        );
    }

    #[test]
    fn a_removed_exercise_leaves_nothing_behind() {
        let mut files = blank("L");
        let before = files.clone();
        apply(&mut files, Edit::AddExercise { title: "A".into(), kind: Kind::Write }).unwrap();
        files.get_mut("lesson.md").unwrap().extend(b"{{exercise a}}\n");
        apply(&mut files, Edit::RemoveExercise { id: "a".into() }).unwrap();
        assert_eq!(files, before);
    }
}
