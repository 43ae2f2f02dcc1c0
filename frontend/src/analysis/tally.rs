//! Counting how runs end, and setting the counts beside everything that is possible.

use interpreter::{Ending, FailureKind, Outcomes, Run, shortened};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

/// An output is shown by this many of its characters.
const EXCERPT: usize = 160;

/// In the order of the chart. Outputs go shortest first, which puts numbers in order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Outcome {
    Deadlock,
    Failed {
        line: u32,
        /// The included file that the line is in, if any.
        file: Option<String>,
        kind: FailureKind,
    },
    Unfinished,
    /// An output can be long, so the hash stands for what the excerpt leaves out.
    Printed {
        length: usize,
        excerpt: String,
        hash: u64,
    },
}

impl Outcome {
    fn of(run: &Run) -> Self {
        match run.ending() {
            None => Self::Unfinished,
            Some(Ending::Finished) => Self::printed(run.output()),
            Some(Ending::Deadlock) => Self::Deadlock,
            Some(Ending::Failed(failure)) => {
                let place = run.program().source().locate(failure.span);
                let file = place.file.map(str::to_owned);
                Self::Failed { line: place.line, file, kind: failure.kind }
            }
        }
    }

    fn printed(output: &str) -> Self {
        let mut hasher = DefaultHasher::new();
        output.hash(&mut hasher);
        let excerpt = shortened(output, EXCERPT);
        Self::Printed { length: output.len(), excerpt, hash: hasher.finish() }
    }
}

/// How to see an outcome happen.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Witness {
    Seed(u64),
    /// An index into [`Outcomes::schedules`].
    Schedule(usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Count {
    pub outcome: Outcome,
    pub runs: u32,
    pub witness: Witness,
}

#[derive(Default)]
pub struct Tally(BTreeMap<Outcome, (u32, Witness)>);

impl Tally {
    pub fn add(&mut self, run: &Run, seed: u64) {
        self.0.entry(Outcome::of(run)).or_insert((0, Witness::Seed(seed))).0 += 1;
    }

    pub fn into_counts(self) -> Vec<Count> {
        self.0
            .into_iter()
            .map(|(outcome, (runs, witness))| Count { outcome, runs, witness })
            .collect()
    }
}

/// The sampled counts, and a count of zero for each possible output that never came up.
pub fn beside_possible(sampled: &[Count], possible: Option<&Outcomes>) -> Vec<Count> {
    let seen = sampled.iter().map(|count| (count.outcome.clone(), (count.runs, count.witness)));
    let mut tally = Tally(seen.collect());
    for (index, output) in possible.iter().flat_map(|it| it.outputs.iter().enumerate()) {
        tally.0.entry(Outcome::printed(output)).or_insert((0, Witness::Schedule(index)));
    }
    tally.into_counts()
}
