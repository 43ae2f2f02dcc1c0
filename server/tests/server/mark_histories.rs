//! Random histories of a class, played on a server and on a plain model of the manual's rules.
//! After each step the gradebook, the export and a student's homework must all agree with the model.

use crate::school::*;
use crate::support::{Client, Database, eventually};
use crate::trial::*;
use cobegin::store::now;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

const STEPS: usize = 120;
/// The histories of one test must meet all of these, or they would prove little.
const EVENTS: [&str; 14] = [
    "publish",
    "withdraw",
    "assign",
    "unassign",
    "extend",
    "import",
    "join",
    "leave",
    "delete",
    "submit",
    "submit late",
    "submit while removed",
    "find it closed",
    "run out of attempts",
];
/// Student `n` has the username `n`. The roster has the first two, with leading zeros.
const STUDENTS: usize = 3;
const ON_ROSTER: usize = 2;

#[test]
fn sqlite() {
    play(Database::sqlite, 1..=2);
}

#[test]
fn postgres() {
    play(Database::postgres, 3..=4);
}

/// `COBEGIN_SEED` plays one other history.
fn play(database: fn() -> Database, seeds: std::ops::RangeInclusive<u64>) {
    let chosen = std::env::var("COBEGIN_SEED").ok().map(|seed| seed.parse().unwrap());
    let mut met = BTreeSet::new();
    for seed in chosen.map_or(seeds, |seed| seed..=seed) {
        let database = database();
        let mut history = History::start(&database, seed);
        for step in 0..STEPS {
            // Every step has milliseconds of its own, so that their order is that of their times.
            let before = now();
            eventually(|| (now() > before + 1).then_some(()));
            let done = history.step();
            println!("seed {seed}, step {step}: {done}");
            history.compare();
            met.insert(done);
        }
    }
    if chosen.is_none() {
        assert_eq!(met, BTreeSet::from(EVENTS));
    }
}

#[derive(Clone, Copy, Default)]
struct Terms {
    opens_at: Option<i64>,
    due_at: Option<i64>,
    attempts: Option<i64>,
}

#[derive(Default)]
struct Lesson {
    id: String,
    /// Those of its latest version. The built-in lesson never changes.
    exercises: Vec<String>,
    withdrawn: bool,
    /// While it is assigned.
    terms: Option<Terms>,
    /// The step at which it was first assigned.
    first_set: Option<usize>,
}

struct Submission {
    lesson: usize,
    exercise: String,
    at: i64,
    score: Option<i64>,
    was_set: bool,
    had_been_set: bool,
}

#[derive(Default)]
struct Student {
    client: Option<Client>,
    is_member: bool,
    /// By lesson: a due date, and extra attempts.
    extensions: BTreeMap<usize, (Option<i64>, i64)>,
    submissions: Vec<Submission>,
}

#[derive(Default)]
struct Mark {
    score: Option<i64>,
    attempts: i64,
    late: Option<i64>,
    is_tried: bool,
}

impl Student {
    fn terms(&self, lesson: usize, class: Terms) -> Terms {
        let (due_at, extra) = self.extensions.get(&lesson).copied().unwrap_or_default();
        let due_at = class.due_at.and(class.due_at.max(due_at));
        Terms { due_at, attempts: class.attempts.map(|it| it + extra), ..class }
    }

    /// The table under "Assignments and marks" in the manual.
    fn mark(&self, lesson: usize, exercise: &str, class: Terms) -> Mark {
        let (terms, mut mark) = (self.terms(lesson, class), Mark::default());
        let own =
            self.submissions.iter().filter(|it| it.lesson == lesson && it.exercise == exercise);
        for it in own.filter(|_| self.is_member) {
            mark.is_tried = true;
            if it.score.is_none() || terms.opens_at.is_some_and(|opening| it.at < opening) {
                continue;
            }
            if terms.due_at.is_some_and(|due| it.at > due) {
                mark.late = mark.late.max(it.score);
            } else if !it.had_been_set || Some(mark.attempts) != terms.attempts {
                mark.attempts += i64::from(it.was_set);
                mark.score = mark.score.max(it.score);
            }
        }
        Mark { late: mark.late.filter(|late| Some(*late) > mark.score), ..mark }
    }
}

impl Mark {
    #[track_caller]
    fn is(&self, shown: &Value) {
        let shown = ["score", "attempts", "late"].map(|field| shown[field].as_i64());
        assert_eq!(shown, [self.score, Some(self.attempts), self.late]);
    }
}

struct History {
    school: School,
    random: u64,
    lessons: Vec<Lesson>,
    students: Vec<Student>,
    has_roster: bool,
    /// When each step began.
    times: Vec<i64>,
}

impl History {
    fn start(database: &Database, seed: u64) -> Self {
        let mut school = School::open(database);
        let lesson = |id| Lesson {
            id,
            exercises: vec!["count".into(), "colour".into()],
            ..Lesson::default()
        };
        let own = school.own_lesson();
        // Verifying a program at each publication would take most of the time.
        school.teacher.edit(&own, json!([{ "edit": "remove-exercise", "id": "count" }]));
        assert_eq!(school.teacher.publish(&own)["version"], 2);
        let lessons = vec![
            lesson("trial".to_owned()),
            Lesson { exercises: vec!["colour".into()], ..lesson(own) },
        ];
        let students = (0..STUDENTS).map(|_| Student::default()).collect();
        Self { school, random: seed, lessons, students, has_roster: false, times: Vec::new() }
    }

    /// Knuth's linear congruential generator.
    fn below(&mut self, bound: usize) -> usize {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.random >> 33) as usize % bound
    }

    fn past(&mut self) -> i64 {
        let at = self.below(self.times.len());
        self.times[at]
    }

    fn step(&mut self) -> &'static str {
        self.times.push(now());
        let (lesson, student) = (self.below(self.lessons.len()), self.below(STUDENTS));
        let (is_set, is_member) =
            (self.lessons[lesson].terms.is_some(), self.students[student].is_member);
        // Most students are in the class most of the time.
        if !is_member && self.below(2) == 0 {
            return self.join(student);
        }
        match self.below(40) {
            0..2 => self.publish(),
            2 => self.withdraw(),
            3..6 if self.lessons[1].withdrawn => self.withdraw(),
            4..8 if is_set => self.unassign(lesson),
            4..14 if is_set || !self.lessons[lesson].withdrawn => self.assign(lesson),
            14..17 if is_set && is_member => self.extend(lesson, student),
            17..19 if is_member => self.leave(student),
            19 if self.students[student].client.is_some() => self.delete(student),
            20 => self.import_roster(),
            _ => self.submit_some(lesson, student),
        }
    }

    fn path(&self, lesson: usize) -> String {
        format!("{}/assignments/{}", self.school.class, self.lessons[lesson].id)
    }

    fn client(&mut self, student: usize) -> &mut Client {
        let school = &self.school;
        self.students[student]
            .client
            .get_or_insert_with(|| school.outsider(&(student + 1).to_string()))
    }

    fn publish(&mut self) -> &'static str {
        let drops = self.below(3) == 0;
        let (teacher, lesson) = (&mut self.school.teacher, &mut self.lessons[1]);
        if drops && lesson.exercises.len() > 1 {
            let edit = json!({ "edit": "remove-exercise", "id": lesson.exercises.remove(0) });
            teacher.edit(&lesson.id, json!([edit]));
        } else {
            let id = format!("q{}", self.times.len());
            let manifest =
                text(&teacher.read(&format!("shelf/{}", lesson.id))["files"]["lesson.toml"]);
            let files = [
                (
                    "lesson.toml".to_owned(),
                    format!("{manifest}\n[[exercise]]\nid = '{id}'\nkind = 'quiz'\n"),
                ),
                (format!("{id}/task.md"), format!("# {id}\n## Right: a\nYes.\n## Wrong: b\nNo.")),
            ];
            let edits =
                files.map(|(path, text)| json!({ "edit": "write", "path": path, "text": text }));
            teacher.edit(&lesson.id, json!(edits));
            lesson.exercises.push(id);
        }
        assert!(teacher.publish(&lesson.id)["version"].is_number());
        "publish"
    }

    fn withdraw(&mut self) -> &'static str {
        let lesson = &mut self.lessons[1];
        lesson.withdrawn ^= true;
        let path = format!("shelf/{}/withdrawal", lesson.id);
        self.school.teacher.ok("PUT", &path, json!({ "withdrawn": lesson.withdrawn }));
        "withdraw"
    }

    fn assign(&mut self, lesson: usize) -> &'static str {
        let (early, late) = (self.past(), self.past());
        let (early, late, soon) = (early.min(late), early.max(late) + 1, now() + HOUR);
        let dates = [
            (None, None),
            (None, Some(soon)),
            (Some(early), None),
            (None, Some(late)),
            (Some(early), Some(late)),
            (Some(soon), None),
        ];
        let (opens_at, due_at) = dates[self.below(dates.len() + 4).saturating_sub(4)];
        let attempts = [None, Some(1), Some(1), Some(2)][self.below(4)];
        let terms = json!({ "opens_at": opens_at, "due_at": due_at, "attempts": attempts });
        self.school.assign(&self.lessons[lesson].id, terms);
        self.lessons[lesson].terms = Some(Terms { opens_at, due_at, attempts });
        self.lessons[lesson].first_set.get_or_insert(self.times.len());
        "assign"
    }

    fn unassign(&mut self, lesson: usize) -> &'static str {
        self.school.teacher.ok("DELETE", &self.path(lesson), Value::Null);
        self.lessons[lesson].terms = None;
        "unassign"
    }

    fn extend(&mut self, lesson: usize, student: usize) -> &'static str {
        let has_due_date = self.lessons[lesson].terms.unwrap().due_at.is_some();
        let due_at = (has_due_date && self.below(2) == 0).then(|| now() + 2 * HOUR);
        let (extra, member) =
            (self.below(3) as i64, self.school.member(&(student + 1).to_string()));
        let path = format!("{}/extensions/{member}", self.path(lesson));
        self.school.teacher.ok("PUT", &path, json!({ "due_at": due_at, "extra_attempts": extra }));
        self.students[student].extensions.insert(lesson, (due_at, extra));
        "extend"
    }

    fn import_roster(&mut self) -> &'static str {
        let entry = |n| json!({ "name": "Li Wei", "number": format!("00{n}"), "email": "" });
        let path = format!("{}/roster", self.school.class);
        self.school.teacher.ok("POST", &path, (1..=ON_ROSTER).map(entry).collect());
        self.has_roster = true;
        "import"
    }

    fn has_seat(&self, student: usize) -> bool {
        self.has_roster && student < ON_ROSTER
    }

    fn join(&mut self, student: usize) -> &'static str {
        let code = json!({ "code": self.school.code });
        self.client(student).ok("POST", "memberships", code);
        self.students[student].is_member = true;
        "join"
    }

    fn leave(&mut self, student: usize) -> &'static str {
        let path = self.school.class.replace("classes", "memberships");
        self.client(student).ok("DELETE", &path, Value::Null);
        self.students[student].is_member = false;
        "leave"
    }

    fn delete(&mut self, student: usize) -> &'static str {
        let path = format!("people/{}", self.client(student).read("me")["account"]["id"]);
        self.school.administrator.ok("DELETE", &path, Value::Null);
        self.students[student].is_member = false;
        if !self.has_seat(student) {
            self.students[student].extensions.clear();
        }
        self.students[student].client = None;
        self.students[student].submissions.clear();
        "delete"
    }

    /// Up to three answers to one exercise, since limits matter only then.
    fn submit_some(&mut self, lesson: usize, student: usize) -> &'static str {
        let chosen = self.below(self.lessons[lesson].exercises.len());
        let exercise = self.lessons[lesson].exercises[chosen].clone();
        let answers = (0..=self.below(3)).map(|_| self.submit(lesson, exercise.clone(), student));
        answers.reduce(|_, last| last).unwrap()
    }

    fn submit(&mut self, at: usize, exercise: String, student: usize) -> &'static str {
        let (answer, score) = match exercise.as_str() {
            "count" if self.below(2) == 0 => (write("var", "", ""), None),
            "count" => (racy(), Some(0)),
            _ if self.below(3) == 0 => (choice(0), Some(100)),
            _ => (choice(1), Some(0)),
        };
        let (lesson, who) = (&self.lessons[at], &self.students[student]);
        let is_open = |it: &Terms| it.opens_at.is_none_or(|opening| opening <= now());
        let binding = lesson.terms.filter(|it| who.is_member && !lesson.withdrawn && is_open(it));
        let is_spent = binding.is_some_and(|class| {
            let terms = who.terms(at, class);
            let used = who.mark(at, &exercise, class).attempts;
            terms.due_at.is_none_or(|due| due > now()) && terms.attempts == Some(used)
        });
        let expected = match binding {
            None if lesson.id != "trial" => 404,
            _ if is_spent => 403,
            _ => 202,
        };
        let is_late =
            binding.and_then(|class| who.terms(at, class).due_at).is_some_and(|due| due < now());
        let (was_set, had_been_set) = (lesson.terms.is_some(), lesson.first_set.is_some());
        let path = Client::submissions(&format!("{}/{exercise}", lesson.id));
        let reply = self.client(student).post(&path, &json!({ "answer": answer })).json(expected);
        let Some(id) = reply["id"].as_i64() else {
            return if is_spent { "run out of attempts" } else { "find it closed" };
        };
        let time = self.client(student).graded(id)["submitted_at"].as_i64().unwrap();
        let submission =
            Submission { lesson: at, exercise, at: time, score, was_set, had_been_set };
        self.students[student].submissions.push(submission);
        match is_late {
            true => "submit late",
            false if had_been_set && !was_set => "submit while removed",
            false => "submit",
        }
    }

    /// The assignments, in the order in which they were first set.
    fn assigned(&self) -> Vec<(usize, &Lesson, Terms)> {
        let set = self.lessons.iter().enumerate().filter_map(|(at, it)| Some((at, it, it.terms?)));
        let mut set: Vec<_> = set.collect();
        set.sort_by_key(|it| it.1.first_set);
        set
    }

    fn compare(&mut self) {
        let path = format!("{}/gradebook", self.school.class);
        let book = self.school.teacher.read(&path);
        let sheet = self.school.teacher.get(&format!("/api/{path}.csv")).text();
        let rows = book["rows"].as_array().unwrap();
        let listed = (0..STUDENTS).filter(|it| self.students[*it].is_member || self.has_seat(*it));
        assert_eq!([rows.len(), sheet.lines().count() - 1], [listed.clone().count(); 2]);
        for student in listed {
            let number =
                if self.has_seat(student) { format!("00{}", student + 1) } else { String::new() };
            let username =
                json!(self.students[student].is_member.then(|| (student + 1).to_string()));
            let is_theirs = |it: &Value| {
                it["student"]["number"] == number && it["student"]["username"] == username
            };
            let at = rows.iter().position(is_theirs).expect("a row has this number and username");
            self.compare_row(student, &book, &rows[at], sheet.lines().nth(at + 1).unwrap());
        }
        let withdrawn = self.assigned().iter().any(|it| it.1.withdrawn);
        assert_eq!(sheet.contains("(withdrawn)"), withdrawn);
        self.compare_homework(self.times.len() % STUDENTS);
    }

    fn compare_row(&self, student: usize, book: &Value, row: &Value, line: &str) {
        let (mut scores, mut means, mut counted) = (Vec::new(), Vec::new(), Vec::new());
        let assigned = self.assigned();
        assert_eq!(book["lessons"].as_array().unwrap().len(), assigned.len());
        for (place, &(at, lesson, terms)) in assigned.iter().enumerate() {
            let shown = &book["lessons"][place];
            assert!(shown["lesson"] == lesson.id && shown["withdrawn"] == lesson.withdrawn);
            let members = self.students.iter().filter(|it| it.is_member);
            let tried = members.flat_map(|it| &it.submissions).filter(|it| it.lesson == at);
            let mut expected: BTreeSet<_> =
                tried.map(|it| &it.exercise).chain(&lesson.exercises).collect();
            let mut sum = 0;
            for column in shown["exercises"].as_array().unwrap() {
                let exercise = text(&column["exercise"]["id"]);
                let is_present = lesson.exercises.contains(&exercise);
                assert!(expected.remove(&exercise) && column["retired"] != is_present);
                let mark = self.students[student].mark(at, &exercise, terms);
                mark.is(&row["marks"][scores.len()]);
                let is_listed =
                    row["uncounted"].as_array().is_some_and(|it| it.contains(&scores.len().into()));
                assert_eq!(is_listed, mark.is_tried && mark.score.or(mark.late).is_none());
                sum += mark.score.filter(|_| is_present).unwrap_or(0);
                scores.push(mark.score.map(|score| score as f64));
            }
            assert!(expected.is_empty(), "{expected:?} has no column");
            means.push(sum as f64 / lesson.exercises.len() as f64);
            if !lesson.withdrawn && terms.opens_at.is_none_or(|opening| opening <= now()) {
                counted.push(means[place]);
            }
        }
        let total = counted.iter().sum::<f64>() / counted.len().max(1) as f64;
        let shown_means: Vec<_> =
            row["means"].as_array().unwrap().iter().map(Value::as_f64).collect();
        let shown = shown_means.iter().copied().chain([row["total"].as_f64()]);
        for (shown, exact) in shown.zip(means.iter().chain([&total])) {
            assert!((shown.unwrap() - exact).abs() < 0.050_001, "{row} should have {exact}");
        }
        let exported: Vec<_> = line.split(',').skip(4).map(|cell| cell.parse().ok()).collect();
        let means = shown_means.into_iter().filter(|_| assigned.len() > 1);
        let expected: Vec<_> =
            [row["total"].as_f64()].into_iter().chain(scores).chain(means).collect();
        assert_eq!(exported, expected);
    }

    fn compare_homework(&mut self, student: usize) {
        let Some(client) = &mut self.students[student].client else { return };
        let (homework, who) = (client.read("homework"), &self.students[student]);
        let mut set = self.assigned();
        set.retain(|it| who.is_member && !it.1.withdrawn);
        assert_eq!(homework.as_array().unwrap().len(), set.len());
        for (place, (at, lesson, terms)) in set.into_iter().enumerate() {
            let is_open = terms.opens_at.is_none_or(|opening| opening <= now());
            assert_eq!(homework[place]["lesson"].is_object(), is_open);
            for (index, exercise) in lesson.exercises.iter().enumerate().filter(|_| is_open) {
                who.mark(at, exercise, terms).is(&homework[place]["marks"][index]);
            }
        }
    }
}
