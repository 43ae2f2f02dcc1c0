//! The ways in which a class fails an exercise. Each student counts once for each way.

use crate::library::Library;
use crate::store::{Handed, Json};
use api::gradebook::{Failures, WayOfFailing};
use interpreter::{Message, message};
use lessons::authoring::Statement;
use lessons::{Answer, Grade, Outcome, Status, goal_name};
use std::collections::{BTreeMap, HashSet};

const MOST_WAYS: usize = 10;

pub async fn failures(
    library: &Library,
    submissions: Vec<Handed>,
    language: &str,
) -> sqlx::Result<Failures> {
    let (mut tried, mut passed) = (HashSet::new(), HashSet::new());
    let mut found = BTreeMap::<_, (WayOfFailing, HashSet<_>)>::new();
    for Handed { id, member, lesson, exercise, lesson_version, answer, grade, .. } in submissions {
        let Some(Json(grade)) = grade else { continue };
        tried.insert(member);
        if grade.outcome == Outcome::Passed {
            passed.insert(member);
            continue;
        }
        let lesson = library.version(&lesson, &lesson_version).await?;
        let exercise = lesson.as_ref().and_then(|lesson| lesson.exercise(&exercise));
        for (label, wording) in
            ways(&answer.0, &grade, exercise.map(|it| it.statement.get(language)))
        {
            let key = (serde_json::to_string(&label).unwrap_or_default(), wording.clone());
            let mut students = found.remove(&key).map(|it| it.1).unwrap_or_default();
            students.insert(member);
            let way =
                WayOfFailing { label, wording, students: students.len(), example: id, member };
            found.insert(key, (way, students));
        }
    }
    let mut ways: Vec<_> = found.into_values().map(|(way, _)| way).collect();
    ways.sort_by_key(|way| std::cmp::Reverse(way.students));
    ways.truncate(MOST_WAYS);
    Ok(Failures { tried: tried.len(), passed: passed.len(), ways })
}

fn ways(
    answer: &Answer,
    grade: &Grade,
    statement: Option<&Statement>,
) -> Vec<(Message, Option<String>)> {
    let mut ways = Vec::new();
    if grade.outcome == Outcome::Failed {
        ways.extend(grade.problems.iter().map(|it| (it.diagnostic.message.clone(), None)));
    }
    for goal in grade.goals.iter().filter(|goal| goal.status == Status::Unmet) {
        let name = goal_name(goal.property);
        let mut label = message!("failing-goal", goal = name);
        if goal.evidence.as_ref().is_some_and(|evidence| evidence.hidden.is_some()) {
            label = message!("failing-hidden", way = label);
        }
        ways.push((label, statement.and_then(|it| it.goals.get(name).cloned())));
    }
    let impossible = grade.guesses.iter().filter(|guess| !guess.possible);
    ways.extend(
        impossible.map(|guess| (message!("failing-impossible", output = &guess.output), None)),
    );
    match (answer, statement) {
        (Answer::Quiz { chosen }, Some(statement)) if grade.outcome == Outcome::Failed => {
            let several = statement.choices.iter().filter(|choice| choice.right).count() > 1;
            for (index, choice) in statement.choices.iter().enumerate() {
                match (chosen.contains(&index), choice.right) {
                    (true, false) => {
                        ways.push((message!("failing-chose"), Some(choice.text.clone())))
                    }
                    (false, true) if several => {
                        ways.push((message!("failing-missed"), Some(choice.text.clone())))
                    }
                    _ => {}
                }
            }
        }
        (Answer::Predict(_), _) if grade.outcome == Outcome::Failed => {
            ways.extend(grade.notes.iter().map(|note| (note.clone(), None)));
            if ways.is_empty() {
                ways.push((message!("failing-incomplete"), None));
            }
        }
        _ => {}
    }
    if ways.is_empty() {
        ways.push((grade.summary.clone(), None));
    }
    ways
}
