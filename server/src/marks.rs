//! The one rule that turns submissions into a mark. Marks are never stored, so a change of terms
//! or an extension applies to work that is already in.

use api::classes::{Grant, Terms};
use api::gradebook::{Counting, Mark};
use std::ops::Range;

/// What an assignment asks of one student.
#[derive(Clone)]
pub struct Conditions {
    pub terms: Terms,
    /// When it was first set.
    pub assigned_at: i64,
    /// The times since then at which it was taken back.
    pub gaps: Vec<Range<i64>>,
}

impl Conditions {
    #[must_use]
    pub fn extended(&self, grant: Grant) -> Self {
        Self { terms: self.terms.extended(grant), ..self.clone() }
    }
}

/// As much of a submission as bears on a mark.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Try {
    pub submitted_at: i64,
    /// None unless it has passed or failed.
    pub score: Option<u8>,
    pub as_guest: bool,
}

/// Marks one exercise, from its submissions in the order in which they came.
pub struct Marker<'a> {
    conditions: &'a Conditions,
    pub mark: Mark,
}

impl<'a> Marker<'a> {
    pub fn new(conditions: &'a Conditions) -> Self {
        Self { conditions, mark: Mark::default() }
    }

    pub fn add(&mut self, Try { submitted_at, score, as_guest }: Try) -> Counting {
        let Some(score) = score else { return Counting::Ungraded };
        let Conditions { terms, assigned_at, gaps } = self.conditions;
        let mark = &mut self.mark;
        if !terms.is_open(submitted_at) {
            return Counting::Early;
        }
        if terms.is_late(submitted_at) {
            mark.late = mark.late.max(Some(score)).filter(|late| Some(*late) > mark.score);
            return Counting::Late;
        }
        // Nobody could know of a limit before there was an assignment.
        if submitted_at >= *assigned_at {
            if terms.attempts.is_some_and(|limit| mark.attempts >= limit) {
                return Counting::OverLimit;
            }
            // Nor could a guest, or anyone while the assignment was taken back. But neither of
            // those may be a way past a limit that is reached.
            let is_free = as_guest || gaps.iter().any(|gap| gap.contains(&submitted_at));
            mark.attempts += i64::from(!is_free);
        }
        mark.score = mark.score.max(Some(score));
        Counting::Counts
    }
}

pub fn mark(conditions: &Conditions, tries: impl IntoIterator<Item = Try>) -> Mark {
    let mut marker = Marker::new(conditions);
    for tried in tries {
        marker.add(tried);
    }
    marker.mark
}

/// An assignment's mark is the mean of its exercises', and a total that of the assignments'. Of none it is 0.
pub fn mean(marks: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = marks.fold((0.0, 0), |(sum, count), mark| (sum + mark, count + 1));
    sum / f64::from(count.max(1))
}

/// To one decimal place, as the gradebook and the export both show it.
pub fn rounded(mean: f64) -> f64 {
    // A half goes up, even if the sum of thirds has fallen just short of it.
    (mean * 10.0 + 1e-9).round() / 10.0
}

#[cfg(test)]
mod tests {
    use super::*;

    const TERMS: Terms = Terms { opens_at: Some(10), due_at: Some(20), attempts: Some(2) };

    fn marked(terms: Terms, scores: &[(i64, u8)]) -> (Option<u8>, i64, Option<u8>) {
        let tries =
            scores.iter().map(|it| Try { submitted_at: it.0, score: Some(it.1), as_guest: false });
        let mark = mark(&Conditions { terms, assigned_at: 5, gaps: vec![14..16, 17..19] }, tries);
        (mark.score, mark.attempts, mark.late)
    }

    #[test]
    fn the_best_within_the_dates_and_the_limit_counts() {
        assert_eq!(marked(TERMS, &[(9, 100), (10, 50), (11, 0), (12, 100)]), (Some(50), 2, None));
        assert_eq!(marked(TERMS, &[(20, 50), (21, 100)]), (Some(50), 1, Some(100)));
        assert_eq!(marked(TERMS, &[(20, 50), (21, 50)]), (Some(50), 1, None));
        assert_eq!(marked(TERMS, &[]), (None, 0, None));
    }

    #[test]
    fn work_from_before_the_assignment_counts_for_free() {
        let terms = Terms { opens_at: None, ..TERMS };
        assert_eq!(marked(terms, &[(1, 0), (2, 0), (3, 60), (6, 0)]), (Some(60), 1, None));
    }

    #[test]
    fn work_while_it_was_taken_back_is_free_but_passes_no_limit() {
        assert_eq!(
            marked(TERMS, &[(11, 0), (14, 0), (15, 60), (16, 0), (18, 100)]),
            (Some(60), 2, None)
        );
    }

    #[test]
    fn an_extension_reaches_back_and_never_takes_away() {
        let scores = [(11, 0), (12, 10), (25, 100)];
        let extended = |due_at| TERMS.extended(Grant { due_at: Some(due_at), extra_attempts: 1 });
        assert_eq!(marked(extended(30), &scores), (Some(100), 3, None));
        assert_eq!(marked(extended(1), &scores), (Some(10), 2, Some(100)));
    }
}
