//! The ways in which a class fails an exercise. Each student counts once for each way.
//!
//! Grades are read one at a time, and only a digest of each way is kept until the commonest are known.

use super::gradebook::{mark_of, scores_in};
use crate::library::Library;
use crate::store::{Assigned, ClassId, Handed, Json, Store};
use api::gradebook::{Failures, WayOfFailing};
use futures_util::TryStreamExt;
use interpreter::{Message, message};
use lessons::authoring::{Choice, Exercise};
use lessons::{Answer, Outcome, Status, goal_name};
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

const MOST_WAYS: usize = 10;

/// What a way of failing is about, whatever the author has called that.
#[derive(Hash)]
enum Subject {
    Goal(&'static str),
    /// By its place in [`Wordings::choices`].
    Choice(usize),
}

struct Way(Message, Option<Subject>);

impl Way {
    fn digest(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        (serde_json::to_string(&self.0).ok(), &self.1).hash(&mut hasher);
        hasher.finish()
    }
}

#[derive(Default)]
struct Tally {
    students: usize,
    example: i64,
}

/// The author's latest words for each goal and choice that the exercise has had.
#[derive(Default)]
struct Wordings {
    goals: BTreeMap<String, String>,
    /// Each in the original, and in the reader's language.
    choices: Vec<(String, String)>,
    /// For each version's choices, their places in `choices` and whether they are right.
    versions: HashMap<String, Vec<(usize, bool)>>,
    /// How many of `choices` the latest version has.
    current: usize,
}

impl Wordings {
    /// Versions come newest first.
    fn add(&mut self, version: &str, exercise: &Exercise, language: &str) {
        let (original, shown) = (&exercise.statement.original, exercise.statement.get(language));
        for (goal, wording) in &shown.goals {
            self.goals.entry(goal.clone()).or_insert_with(|| wording.clone());
        }
        if self.versions.is_empty() {
            self.current = original.choices.len();
        }
        let (is_latest, mut places) = (self.versions.is_empty(), Vec::new());
        let has = |text: &str| original.choices.iter().any(|it| it.text == text);
        for (at, Choice { text, right, .. }) in original.choices.iter().enumerate() {
            let same = self.choices.iter().position(|it| it.0 == *text);
            // Among as many choices as now, one whose place has new words was reworded.
            let is_reworded =
                !is_latest && original.choices.len() == self.current && !has(&self.choices[at].0);
            let place = same.filter(|_| !is_latest).or(is_reworded.then_some(at));
            let place = place.unwrap_or_else(|| {
                let shown = shown.choices.get(at).map_or(text, |it| &it.text);
                self.choices.push((text.clone(), shown.clone()));
                self.choices.len() - 1
            });
            places.push((place, *right));
        }
        self.versions.insert(version.to_owned(), places);
    }

    fn of(&self, subject: &Subject) -> Option<String> {
        match subject {
            Subject::Goal(name) => self.goals.get(*name).cloned(),
            Subject::Choice(place) => Some(self.choices[*place].1.clone()),
        }
    }
}

pub async fn failures(
    store: &Store,
    library: &Library,
    class: ClassId,
    assigned: &Assigned,
    exercise: &str,
    language: &str,
) -> sqlx::Result<Failures> {
    let lesson = &assigned.lesson;
    let mut failures = Failures { tried: 0, passed: 0, passed_uncounted: 0, ways: Vec::new() };
    for student in store.exercise_scores(class, lesson, exercise).await? {
        let scores = student.sorted();
        let mark = mark_of(&assigned.conditions_for(student.member), scores_in(exercise, &scores));
        failures.tried += usize::from(scores.iter().any(|it| !it.is_waiting));
        if mark.score == Some(100) {
            failures.passed += 1;
        } else if scores.iter().any(|it| it.tried.score == Some(100)) {
            failures.passed_uncounted += 1;
        }
    }

    let mut wordings = Wordings::default();
    let latest = library.latest(lesson).await?.map(|it| it.version.clone());
    for version in latest.into_iter().chain(store.failed_versions(class, lesson, exercise).await?) {
        if !wordings.versions.contains_key(&version)
            && let Some(lesson) = library.version(lesson, &version).await?
            && let Some(exercise) = lesson.exercise(exercise)
        {
            wordings.add(&version, exercise, language);
        }
    }

    let (mut tallies, mut seen) = (HashMap::<u64, Tally>::new(), HashSet::new());
    let mut failed = store.failed(class, lesson, exercise);
    while let Some(handed) = failed.try_next().await? {
        for digest in ways(&handed, &wordings).iter().map(Way::digest) {
            let tally = tallies.entry(digest).or_default();
            tally.students += usize::from(seen.insert((digest, handed.member)));
            tally.example = tally.example.max(handed.id);
        }
    }
    drop(failed);

    let mut commonest: Vec<_> = tallies.into_iter().collect();
    commonest.sort_by_key(|(digest, it)| (Reverse(it.students), Reverse(it.example), *digest));
    for (digest, Tally { students, example }) in commonest.into_iter().take(MOST_WAYS) {
        // It may have been regraded or deleted meanwhile.
        let Some(handed) = store.handed(class, example).await? else { continue };
        let way = ways(&handed, &wordings).into_iter().find(|way| way.digest() == digest);
        failures.ways.extend(way.map(|Way(label, subject)| WayOfFailing {
            label,
            wording: subject.and_then(|it| wordings.of(&it)),
            students,
            example,
            member: handed.member,
        }));
    }
    Ok(failures)
}

fn ways(handed: &Handed, wordings: &Wordings) -> Vec<Way> {
    let Some(Json(grade)) = &handed.grade else { return Vec::new() };
    let (mut ways, has_failed) = (Vec::new(), grade.outcome == Outcome::Failed);
    if has_failed {
        ways.extend(grade.problems.iter().map(|it| Way(it.diagnostic.message.clone(), None)));
    }
    for goal in grade.goals.iter().filter(|goal| goal.status == Status::Unmet) {
        let name = goal_name(goal.property);
        let mut label = message!("failing-goal", goal = name);
        if goal.evidence.as_ref().is_some_and(|evidence| evidence.hidden.is_some()) {
            label = message!("failing-hidden", way = label);
        }
        ways.push(Way(label, Some(Subject::Goal(name))));
    }
    let impossible = grade.guesses.iter().filter(|guess| !guess.possible);
    ways.extend(
        impossible.map(|it| Way(message!("failing-impossible", output = &it.output), None)),
    );
    match (&handed.answer.0, wordings.versions.get(&handed.lesson_version)) {
        (Answer::Quiz { chosen }, Some(choices)) if has_failed => {
            let several = choices.iter().filter(|(_, right)| *right).count() > 1;
            for (index, &(place, right)) in choices.iter().enumerate() {
                let label = match (chosen.contains(&index), right) {
                    (true, false) => message!("failing-chose"),
                    (false, true) if several => message!("failing-missed"),
                    _ => continue,
                };
                ways.push(Way(label, Some(Subject::Choice(place))));
            }
        }
        (Answer::Predict(_), _) if has_failed => {
            ways.extend(grade.notes.iter().map(|note| Way(note.clone(), None)));
            if ways.is_empty() {
                ways.push(Way(message!("failing-incomplete"), None));
            }
        }
        _ => {}
    }
    if ways.is_empty() {
        ways.push(Way(grade.summary.clone(), None));
    }
    ways
}
