//! What keeps authors' work and students' marks apart from accidents: history, checked imports,
//! ids that are never reused, limits, and requests that arrive together.

use crate::authoring::trial_files;
use crate::school::*;
use crate::support::{Client, Database, cobegin, on_both_databases};
use crate::trial::*;
use cobegin::library::archive::{pack, unpack};
use lessons::authoring::Files;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::sync::Barrier;

on_both_databases!(
    every_state_in_the_history_is_as_it_was,
    an_import_never_erases_a_co_authors_work_unasked,
    a_restored_backup_makes_nothing_stale_look_fresh,
    a_new_exercise_inherits_no_marks,
    one_person_stores_only_so_much,
    each_write_is_safe_twice_at_once,
);

/// The teacher's published lesson, and a co-author of it.
fn shared_lesson(school: &mut School) -> (String, Client, Client) {
    let (id, colleague) = (school.own_lesson(), school.instructor("colleague"));
    school.teacher.ok("POST", &format!("shelf/{id}/authors"), json!({ "username": "colleague" }));
    (id, school.teacher.clone(), colleague)
}

fn write(path: &str, text: &str) -> Value {
    json!([{ "edit": "write", "path": path, "text": text }])
}

fn export(author: &mut Client, id: &str) -> Vec<u8> {
    author.get(&format!("/api/shelf/{id}/archive")).body
}

fn files(author: &mut Client, id: &str) -> Files {
    unpack(&export(author, id)).unwrap()
}

fn revision(author: &mut Client, id: &str) -> i64 {
    author.read(&format!("shelf/{id}"))["lesson"]["revision"].as_i64().unwrap()
}

fn import(author: &mut Client, id: &str, zip: &[u8], query: &str) -> (u16, Value) {
    let path = format!("/api/shelf/{id}/archive?revision={}{query}", revision(author, id));
    let response = author.send("PUT", &path, zip).unwrap();
    (response.status, response.json(response.status))
}

fn history(author: &mut Client, id: &str) -> Vec<Value> {
    author.read(&format!("shelf/{id}/history")).as_array().unwrap().clone()
}

fn random(seed: &mut u64) -> usize {
    *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*seed >> 33) as usize
}

fn every_state_in_the_history_is_as_it_was(database: &Database) {
    let mut school = School::open(database);
    let (id, teacher, colleague) = &mut shared_lesson(&mut school);
    let (mut seed, mut states) = (14, BTreeMap::from([(1, files(teacher, id))]));
    let mut writers = BTreeMap::new();
    for step in 1..60 {
        let (who, path) = (random(&mut seed) % 2, format!("{}.txt", random(&mut seed) % 4));
        let author = if who == 0 { &mut *teacher } else { &mut *colleague };
        let edits = match (random(&mut seed) % 8, history(author, id).pop()) {
            (0, _) => json!([{ "edit": "remove", "path": path }]),
            (1, Some(past)) => json!([{ "edit": "restore-draft", "revision": past["revision"] }]),
            (2, _) => write(&path, ""),
            _ => write(&path, &format!("step {step}")),
        };
        author.edit(id, edits.clone());
        let (before, after) = (&states[&step], files(author, id));
        if let Some(restored) = edits[0]["revision"].as_i64() {
            assert_eq!(after, states[&restored]);
        }
        let kept: Vec<_> = history(author, id).iter().map(|it| it["revision"].as_i64()).collect();
        for path in after.keys().chain(before.keys()).filter(|it| before.get(*it) != after.get(*it))
        {
            let was_anothers = writers.get(path).is_some_and(|it| *it != who);
            if before.contains_key(path) && (was_anothers || !after.contains_key(path)) {
                let has_it = |it: &Option<i64>| states[&it.unwrap()].get(path) == before.get(path);
                assert!(kept.iter().any(has_it), "step {step} lost {path}");
            }
        }
        let changed = after.keys().filter(|it| before.get(*it) != after.get(*it));
        writers.extend(changed.map(|path| (path.clone(), who)));
        states.insert(step + 1, after);
    }
    let kept = history(teacher, id);
    assert!((10..50).contains(&kept.len()), "{}", kept.len());
    for past in kept.iter().map(|it| it["revision"].as_i64().unwrap()) {
        let zip = teacher.get(&format!("/api/shelf/{id}/archive?revision={past}")).body;
        assert_eq!(unpack(&zip).as_ref(), Ok(&states[&past]), "{past}");
    }
    let first = teacher.read(&format!("shelf/{id}/history/1"));
    assert_eq!(text(&first["files"]["lesson.md"]).as_bytes(), states[&1]["lesson.md"]);
    let missing = teacher.refusal("GET", &format!("shelf/{id}/history/999"), Value::Null);
    assert_eq!(missing, "draft-not-in-history");
}

fn an_import_never_erases_a_co_authors_work_unasked(database: &Database) {
    let mut school = School::open(database);
    let (id, teacher, colleague) = &mut shared_lesson(&mut school);
    colleague.edit(id, write("seen.txt", "before the export"));
    let exported = export(teacher, id);
    colleague.rewrite(id, "lesson.md", "# ", "# His ");
    colleague.edit(id, write("his.txt", "after the export"));
    let his = files(colleague, id);
    // A later export must not make the earlier one look fresh.
    let fresh = export(teacher, id);

    let mut mine = unpack(&exported).unwrap();
    mine.insert("seen.txt".into(), b"mine".into());
    let mut littered = mine.clone();
    littered.insert("count/Thumbs.db".into(), Vec::new());
    let unmarked = pack("x", &littered).unwrap();
    let origin = cobegin::library::origin::Origin::in_zip(&exported);
    let marked = cobegin::library::origin::pack("x", mine.clone(), origin.as_ref()).unwrap();
    for (zip, query, named) in [
        (&marked, "", "colleague saved in his.txt and lesson.md."),
        (&marked, "&changes=refuse", "colleague saved in his.txt and lesson.md."),
        (&unmarked, "&changes=refuse", "colleague saved in his.txt, lesson.md and seen.txt."),
    ] {
        let (status, refusal) = import(teacher, id, zip, query);
        assert!(status == 409 && text(&refusal["error"]).ends_with(named), "{refusal}");
    }
    assert_eq!(files(teacher, id), his);
    assert_eq!(import(teacher, id, &fresh, "&changes=refuse").0, 200);

    assert_eq!(import(teacher, id, &marked, "&changes=keep").0, 200);
    let merged = files(teacher, id);
    assert_eq!([&merged["lesson.md"], &merged["his.txt"]], [&his["lesson.md"], &his["his.txt"]]);
    assert_eq!(merged["seen.txt"], b"mine");

    // A client of the first release cannot be asked, so the co-author is told.
    colleague.edit(id, json!([]));
    assert_eq!(colleague.read(&format!("shelf/{id}"))["replaced_by"], Value::Null);
    assert_eq!(import(teacher, id, &unmarked, "").0, 200);
    assert_eq!(files(teacher, id), mine);
    let draft = colleague.read(&format!("shelf/{id}"));
    assert_eq!(
        (&draft["replaced_by"], &draft["lesson"]["edited"]),
        (&json!("teacher"), &json!(true))
    );
    let past = history(colleague, id).remove(0);
    assert_eq!([&past["cause"], &past["replacer"]], ["import", "teacher"]);
    colleague.edit(id, json!([{ "edit": "restore-draft", "revision": past["revision"] }]));
    assert_eq!(files(teacher, id), merged);
}

fn a_restored_backup_makes_nothing_stale_look_fresh(database: &Database) {
    let mut school = School::open(database);
    let (id, teacher, colleague) = &mut shared_lesson(&mut school);
    let backup = database.folder.path().join("backup.db").display().to_string();
    assert!(database.run(&["backup", &backup]).status.success());
    for words in ["1", "2", "3"] {
        teacher.edit(id, write("hers.txt", words));
    }
    let (zip, seen) = (export(teacher, id), teacher.read(&format!("shelf/{id}")));
    assert!(database.run(&["restore", &backup, "--replace"]).status.success());
    colleague.rewrite(id, "lesson.md", "# ", "# His ");
    // The revision is first below the exported one, then the same, and then above it.
    for words in ["1", "2", "3"] {
        colleague.edit(id, write("his.txt", words));
        for query in ["", "&changes=refuse"] {
            let (status, refusal) = import(teacher, id, &zip, query);
            let named = "colleague saved in his.txt and lesson.md.";
            assert!(status == 409 && text(&refusal["error"]).ends_with(named), "{refusal}");
        }
        let now = teacher.read(&format!("shelf/{id}"));
        if words == "2" {
            assert_eq!(now["lesson"]["revision"], seen["lesson"]["revision"]);
            let path = format!("shelf/{id}/edits");
            assert_eq!(teacher.refusal("POST", &path, edit_of(&seen)), "draft-overtaken");
        }
    }
    let now = teacher.read(&format!("shelf/{id}"));
    teacher.ok("POST", &format!("shelf/{id}/edits"), edit_of(&now));
}

/// What the editor sends when it has that draft.
fn edit_of(draft: &Value) -> Value {
    let digests: BTreeMap<String, String> =
        serde_json::from_value(draft["digests"].clone()).unwrap();
    let base = api::authoring::digest_of(digests.iter());
    json!({ "revision": draft["lesson"]["revision"], "base": base, "edits": write("his.txt", "hers") })
}

#[test]
fn no_exercise_is_left_out_in_silence() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let (teacher, colleague) = (&mut school.teacher.clone(), &mut school.instructor("colleague"));
    let id = &text(&teacher.ok("POST", "shelf", json!({ "from": "blank", "title": "L" }))["id"]);
    teacher.ok("POST", &format!("shelf/{id}/authors"), json!({ "username": "colleague" }));
    add_quiz(teacher, id, "Old");
    let exported = export(teacher, id);
    let mut mine = unpack(&exported).unwrap();
    mine.get_mut("lesson.toml").unwrap().extend(b"\n[[exercise]]\nid = 'mine'\nkind = 'quiz'\n");
    mine.insert("mine/task.md".into(), OTHER_QUIZ.into());
    let origin = cobegin::library::origin::Origin::in_zip(&exported);
    let zip = cobegin::library::origin::pack("x", mine, origin.as_ref()).unwrap();
    add_quiz(colleague, id, "His");
    colleague.edit(id, json!([{ "edit": "remove-exercise", "id": "old" }]));

    let (status, draft) = import(teacher, id, &zip, "&changes=keep");
    assert_eq!(status, 200);
    let ids: Vec<_> = draft["exercises"].as_array().unwrap().iter().map(|it| &it["id"]).collect();
    assert_eq!(ids, ["his", "mine"]);
    // The zip has brought back the files of the deleted one.
    let [warning] = &draft["warnings"].as_array().unwrap()[..] else { panic!("{draft}") };
    assert_eq!(warning["message"]["id"], "draft-unlisted-exercise");
    assert_eq!(warning["message"]["args"]["id"], "old");
    let published = teacher.publish(id);
    assert_eq!(published["version"], 1);
    assert!(published["notes"].as_array().unwrap().contains(warning), "{published}");
    let draft = teacher.edit(id, json!([{ "edit": "remove", "path": "old/task.md" }]));
    assert_eq!(draft["warnings"], json!([]));
}

#[test]
fn the_command_line_erases_no_co_authors_import() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let (id, teacher, colleague) = &mut shared_lesson(&mut school);
    let folder = database.folder.path().join("exported");
    let unzip = |zip: Vec<u8>| {
        let mut zip = zip::ZipArchive::new(std::io::Cursor::new(zip)).unwrap();
        zip.extract(&folder).unwrap();
    };
    let token = text(&teacher.ok("POST", "me/tokens", json!({ "name": "git" }))["secret"]);
    let url = school.server.url.clone();
    let publish = |more: &[&str], status: i32, words: &str| {
        let mut command =
            cobegin(&["lessons", "publish", folder.to_str().unwrap(), "--server", &url]);
        command.args(more).env("COBEGIN_TOKEN", &token).env("NO_PROXY", "127.0.0.1");
        let output = command.output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(status) && said.contains(words), "{said}");
    };
    // The folder knows its lesson, though another has the same id.
    school.own_lesson();
    unzip(export(teacher, id));
    let mut his = trial_files();
    his.insert("lesson.md".into(), b"# His\n\nWords.\n".into());
    assert_eq!(import(colleague, id, &pack("x", &his).unwrap(), "").0, 200);
    publish(&[], 2, "erase what colleague saved in lesson.md");
    assert_eq!(files(teacher, id), his);

    unzip(export(teacher, id));
    std::fs::write(folder.join("trial/lesson.md"), "# His\n\nWords, and hers.\n").unwrap();
    publish(&[], 0, "published as version 2");
    std::fs::write(folder.join("trial/colour/task.md"), OTHER_QUIZ).unwrap();
    publish(&[], 1, "--same-exercise");
    publish(&["--same-exercise", "colour"], 0, "published as version 3");
}

const OTHER_QUIZ: &str = "# Другой\n\nНу?\n\n## Right: Да\n\nДа.\n\n## Wrong: Нет\n\nНет.\n";

fn add_quiz(author: &mut Client, id: &str, title: &str) -> String {
    let draft =
        author.edit(id, json!([{ "edit": "add-exercise", "title": title, "kind": "quiz" }]));
    text(&draft["exercises"].as_array().unwrap().last().unwrap()["id"])
}

fn a_new_exercise_inherits_no_marks(database: &Database) {
    let mut school = School::open(database);
    let (mut ada, teacher) = (school.student("ada"), &mut school.teacher.clone());
    let [lesson, second] = ["Замки", "锁"]
        .map(|title| teacher.ok("POST", "shelf", json!({ "from": "blank", "title": title })));
    assert_eq!([&lesson["slug"], &second["slug"]], ["lesson", "lesson-2"]);
    let id = &text(&lesson["id"]);
    let remove = |exercise: &str| json!([{ "edit": "remove-exercise", "id": exercise }]);
    assert_eq!(add_quiz(teacher, id, "Вопрос"), "quiz");
    teacher.publish(id);
    school.assign(id, json!({ "attempts": 1 }));
    ada.grade(&format!("{id}/quiz"), &choice(0));
    let first = files(teacher, id);

    teacher.edit(id, remove("quiz"));
    assert_eq!(add_quiz(teacher, id, "问题"), "quiz-2");
    let add = json!({ "edit": "add-exercise", "title": "问题", "kind": "quiz" });
    let draft = teacher.edit(id, json!([remove("quiz-2")[0], add]));
    assert_eq!(draft["exercises"][0]["id"], "quiz-3");
    assert_eq!(teacher.publish(id)["version"], 2);
    assert_eq!(school.marks(), json!([{ "attempts": 0 }, { "score": 100, "attempts": 1 }]));

    let mut publish_zip = |files: &Files| {
        assert_eq!(import(teacher, id, &pack("x", files).unwrap(), "").0, 200);
        teacher.publish(id)
    };
    let mut other = first.clone();
    let retitled = String::from_utf8_lossy(&first["quiz/task.md"]).replace("Вопрос", "Другой");
    other.insert("quiz/task.md".into(), retitled.into());
    assert_eq!(publish_zip(&other)["flaws"][0]["message"]["id"], "publish-id-reused");
    // The same exercise comes back with its marks.
    assert_eq!(publish_zip(&first)["version"], 3);
    let mut other_kind = first.clone();
    let manifest = "format = 1\nid = 'x'\n[[exercise]]\nid = 'quiz'\nkind = 'predict'";
    other_kind.insert("lesson.toml".into(), manifest.into());
    assert_eq!(publish_zip(&other_kind)["flaws"][0]["message"]["id"], "publish-id-other-kind");
    other.insert("quiz/task.md".into(), OTHER_QUIZ.into());
    other.get_mut("lesson.md").unwrap().extend(b"\n{{exercise quiz}}\n");
    assert_eq!(publish_zip(&other)["flaws"][0]["message"]["id"], "publish-id-reused");
    let draft = teacher.edit(id, json!([{ "edit": "replace-id", "id": "quiz" }]));
    assert!(text(&draft["files"]["lesson.md"]).contains("{{exercise quiz-4}}"));
    assert_eq!(teacher.publish(id)["version"], 4);
    assert_eq!(school.marks(), json!([{ "attempts": 0 }, { "score": 100, "attempts": 1 }]));
}

#[test]
fn a_draft_of_the_first_release_gives_no_id_again() {
    let database = Database::sqlite();
    std::fs::write(database.folder.path().join("cobegin.db"), "").unwrap();
    let dump = include_str!("../fixtures/school-0.1.0.sql");
    let mut blank = cobegin::library::edits::blank("Kinds");
    blank.insert("notes.txt".into(), b"old".into());
    let emptied = hex::encode(pack("kinds", &blank).unwrap());
    // Its exercises were deleted under that release. Only a version remembers the predict one.
    database.execute(&format!(
        "PRAGMA foreign_keys = OFF; {dump}; UPDATE lessons SET draft = X'{emptied}';
        DELETE FROM submissions WHERE exercise = 'predict';
        UPDATE submissions SET exercise = 'quiz-2', lesson = lesson || '.draft' WHERE exercise = 'break'"
    ));
    let server = database.serve(&[LESSONS]);
    let teacher = &mut server.client();
    teacher.ok("POST", "session", json!({ "username": "teacher", "password": PASSWORD }));
    let id = &text(&teacher.read("shelf")[0]["id"]);
    let zip = pack("x", &trial_files()).unwrap();
    assert_eq!(import(teacher, id, &zip, "&changes=refuse").0, 409);
    assert_eq!(["测验", "Predict"].map(|it| add_quiz(teacher, id, it)), ["quiz-3", "predict-2"]);
    teacher.edit(id, json!([{ "edit": "restore-draft", "revision": 2 }]));
    assert_eq!(files(teacher, id), blank);
}

/// The trial lesson, with so many KiB that do not compress.
fn heavy(mut seed: u64, kibibytes: usize) -> Vec<u8> {
    let mut files = trial_files();
    files.insert("a.png".into(), (0..kibibytes << 10).map(|_| random(&mut seed) as u8).collect());
    pack("x", &files).unwrap()
}

fn one_person_stores_only_so_much(database: &Database) {
    let mut school = School::on(database.serve(&[LESSONS, "--lesson-storage=1"]));
    let (id, teacher, colleague) = &mut shared_lesson(&mut school);
    for seed in 0..6 {
        assert_eq!(import(teacher, id, &heavy(seed, 100), "").0, 200);
    }
    assert_eq!(history(teacher, id).len(), 2);
    let stored =
        database.number("SELECT CAST(SUM(length(content)) AS BIGINT) FROM draft_history_files");
    assert_eq!(stored, 200 << 10);

    let refusal = import(teacher, id, &heavy(0, 1100), "").1;
    assert!(text(&refusal["error"]).contains("1 MiB at most"), "{refusal}");
    assert_eq!(import(teacher, id, &heavy(0, 600), "").0, 200);
    let publication = json!({ "revision": revision(teacher, id) });
    let refusals = [
        teacher.refusal("POST", &format!("shelf/{id}/publication"), publication),
        teacher.refusal("POST", "shelf", json!({ "from": "copy", "lesson": id })),
        text(
            &teacher.send("POST", "/api/imports", &heavy(1, 600)).unwrap().json(422)["message"]["id"],
        ),
    ];
    assert_eq!(refusals, ["quota-lesson-bytes"; 3]);
    teacher.edit(id, json!([{ "edit": "remove", "path": "a.png" }]));
    let undone = history(teacher, id)[0]["revision"].clone();
    teacher.edit(id, json!([{ "edit": "restore-draft", "revision": undone }]));
    assert_eq!(files(teacher, id)["a.png"].len(), 600 << 10);

    let both = at_once([colleague.clone(), colleague.clone()], |_, it| {
        it.send("POST", "/api/imports", &heavy(2, 600)).unwrap().status
    });
    assert_eq!(both, [200, 422]);
}

#[test]
fn lessons_ids_and_states_are_counted() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let (id, teacher) = (&school.own_lesson(), &mut school.teacher);
    let numbers = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)";
    database.execute(&format!(
        "{numbers} INSERT INTO lessons (id, slug, title, edited, editor_id, draft_digest, draft)
            SELECT 'l' || i, slug, 'z', 1, editor_id, '', X'00' FROM n, lessons WHERE i < 1000;
        {numbers} INSERT INTO exercise_ids (lesson, exercise) SELECT '{id}', 'e' || i FROM n WHERE i < 1999;
        {numbers} INSERT INTO draft_history (lesson, revision, replaced_at, cause)
            SELECT '{id}', -i, 0, 'import' FROM n WHERE i <= 200"
    ));
    let blank = json!({ "from": "blank", "title": "One more" });
    assert_eq!(teacher.refusal("POST", "shelf", blank), "quota-lessons");
    let add = json!({ "revision": 1, "edits": [{ "edit": "add-exercise", "title": "A", "kind": "quiz" }] });
    assert_eq!(teacher.refusal("POST", &format!("shelf/{id}/edits"), add), "quota-exercise-ids");
    teacher.edit(id, write("a.txt", "a"));
    let kept = history(teacher, id);
    assert_eq!((kept.len(), &kept[0]["revision"]), (200, &json!(1)));
}

/// The statuses, in order, of a request that two clients send together.
fn at_once(clients: [Client; 2], send: impl Fn(usize, &mut Client) -> u16 + Sync) -> [u16; 2] {
    let (start, send) = (&Barrier::new(2), &send);
    let mut statuses = std::thread::scope(|scope| {
        let [first, second] = clients;
        let threads = [(0, first), (1, second)].map(|(at, mut client)| {
            scope.spawn(move || {
                start.wait();
                send(at, &mut client)
            })
        });
        threads.map(|thread| thread.join().unwrap())
    });
    statuses.sort_unstable();
    statuses
}

fn each_write_is_safe_twice_at_once(database: &Database) {
    let mut school = School::open(database);
    let (teacher, colleague) = (&mut school.teacher.clone(), &mut school.instructor("colleague"));
    let people = [&mut *teacher, &mut *colleague].map(|it| it.read("me")["account"]["id"].take());
    let (same, both) = ([teacher.clone(), teacher.clone()], [teacher.clone(), colleague.clone()]);
    let twice = |method: &str, path: &str, body: &[u8]| {
        at_once(same.clone(), |_, it| {
            it.send(method, &format!("/api/{path}"), body).unwrap().status
        })
    };
    for round in 0..8 {
        let zip = pack("x", &cobegin::library::edits::blank(&format!("Round {round}"))).unwrap();
        assert_eq!(twice("POST", "imports?unique=true", &zip), [200, 409]);
        let shelf = teacher.read("shelf");
        let made =
            shelf.as_array().unwrap().iter().find(|it| it["slug"] == format!("round-{round}"));
        let id = &text(&made.unwrap()["id"]);
        let path = |more: &str| format!("shelf/{id}/{more}");

        assert_eq!(twice("PUT", &path("archive?revision=1"), &zip), [200, 409]);
        let add = json!({ "edit": "add-exercise", "title": "A", "kind": "quiz" });
        let edits = |revision| json!({ "revision": revision, "key": "k", "edits": [add] });
        let statuses = twice("POST", &path("edits"), edits(2).to_string().as_bytes());
        assert!(matches!(statuses, [200, 200 | 409]), "{statuses:?}");
        let again = teacher.ok("POST", &path("edits"), edits(3));
        assert_eq!(
            (again["exercises"].as_array().unwrap().len(), history(teacher, id).len()),
            (1, 1)
        );

        assert_eq!(twice("POST", &path("authors"), br#"{"username":"colleague"}"#), [204, 204]);
        assert_eq!(twice("PUT", &path("withdrawal"), br#"{"withdrawn":true}"#), [204, 204]);
        let publications = at_once(both.clone(), |_, it| {
            let errand = it.ok("POST", &path("publication"), json!({ "revision": 3 }));
            it.concluded(&errand)["version"].as_u64().unwrap() as u16
        });
        assert_eq!(publications, [1, 1]);
        let leavings = at_once(both.clone(), |at, it| {
            it.call("DELETE", &path(&format!("authors/{}", people[at])), &Value::Null).0
        });
        assert_eq!(leavings, [204, 409]);
        let authors = format!("SELECT COUNT(*) FROM lesson_authors WHERE lesson = '{id}'");
        assert_eq!(database.number(&authors), 1);

        assert_eq!(twice("POST", "shelf", br#"{"from":"blank","title":"Brief"}"#), [200, 200]);
        let brief = format!("shelf/{}", text(&teacher.read("shelf")[0]["id"]));
        assert!(matches!(twice("DELETE", &brief, b""), [204, 404]));
    }
}
