//! Keeps a grade within [`GRADE_BYTES`], whatever the answer printed or however long it ran. What is
//! least use to the learner goes first. The outcome, the score and each goal's status never change.

use crate::Grade;
use crate::limits::GRADE_BYTES;
use interpreter::{Argument, Counterexample, Finding, Message, message, shortened};
use serde::Serialize;

/// The characters of a text, and the items of a list, that are kept at each try.
const LENGTHS: [(usize, usize); 2] = [(200, 13), (40, 4)];
/// A story is not cut below this many lines while a long schedule could go instead.
const SHORT_STORY: usize = 24;

fn bytes(value: &impl Serialize) -> usize {
    serde_json::to_vec(value).map_or(usize::MAX, |json| json.len())
}

impl Grade {
    pub(crate) fn abridged(mut self) -> Self {
        for (letters, items) in LENGTHS {
            if self.fits() {
                return self;
            }
            self.shorten_texts(letters, items);
            while !self.fits() && self.halve_longest_story() {}
            while !self.fits() && self.drop_run(GRADE_BYTES / 4) {}
        }
        while !self.fits() && self.drop_run(0) {}
        while !self.fits() && self.problems.len() > 1 {
            self.problems.pop();
        }
        if !self.fits() {
            // Only an instance with a huge input is left, which no run needs any more.
            self.goals.iter_mut().for_each(|goal| goal.evidence = None);
            self.choices.truncate(GRADE_BYTES / 64);
        }
        self
    }

    fn fits(&self) -> bool {
        bytes(self) <= GRADE_BYTES
    }

    fn findings(&mut self) -> impl Iterator<Item = &mut Finding> {
        self.goals.iter_mut().filter_map(|goal| Some(&mut goal.evidence.as_mut()?.finding))
    }

    fn shorten_texts(&mut self, letters: usize, items: usize) {
        let cut = |message: &mut Message| shorten(message, letters, items);
        std::iter::once(&mut self.summary).chain(&mut self.notes).for_each(cut);
        for guess in &mut self.guesses {
            guess.output = shortened(&guess.output, letters);
        }
        for diagnostic in self.problems.iter_mut().map(|problem| &mut problem.diagnostic) {
            diagnostic.fix.take_if(|fix| fix.len() > letters);
            diagnostic.labels.truncate(items);
            let labels = diagnostic.labels.iter_mut().map(|label| &mut label.message);
            labels.chain(&mut diagnostic.hint).chain([&mut diagnostic.message]).for_each(cut);
        }
        for finding in self.findings() {
            finding.explanation.truncate(items + 1);
            finding.explanation.iter_mut().chain([&mut finding.headline]).for_each(cut);
            for line in finding.counterexample.iter_mut().flat_map(|it| &mut it.story) {
                line.process_name = shortened(&line.process_name, letters);
                line.told.truncate(items);
                line.told.iter_mut().for_each(cut);
            }
        }
    }

    fn halve_longest_story(&mut self) -> bool {
        let examples = self.findings().filter_map(|finding| finding.counterexample.as_mut());
        let longest = examples.max_by_key(|example| example.story.len());
        longest.filter(|example| example.story.len() > SHORT_STORY).map(halve_story).is_some()
    }

    /// Drops the largest run, if it takes more than so many bytes.
    fn drop_run(&mut self, least: usize) -> bool {
        let runs = self.findings().filter(|it| it.counterexample.is_some());
        let largest = runs.max_by_key(|finding| bytes(&finding.counterexample));
        let Some(finding) = largest.filter(|it| bytes(&it.counterexample) > least) else {
            return false;
        };
        finding.counterexample = None;
        finding.explanation.insert(0, message!("grade-run-too-long"));
        true
    }
}

/// Keeps a little of the start and more of the end, with whatever was left out before between them.
fn halve_story(example: &mut Counterexample) {
    let lines = example.story.len();
    let (mut first, mut last) = (lines / 8, lines - 3 * lines / 8);
    if example.omitted > 0 {
        (first, last) = (first.min(example.omitted_before), last.max(example.omitted_before));
    }
    let step_before = |line: usize| line.checked_sub(1).map_or(0, |it| example.story[it].step);
    example.omitted = example.omitted.max(step_before(last) - step_before(first));
    example.omitted_before = first;
    example.story.drain(first..last);
}

fn shorten(message: &mut Message, letters: usize, items: usize) {
    message.args.values_mut().for_each(|argument| shorten_argument(argument, letters, items));
}

fn shorten_argument(argument: &mut Argument, letters: usize, items: usize) {
    match argument {
        Argument::Number(_) => {}
        Argument::Text(text) => *text = shortened(text, letters),
        Argument::Phrase(phrase) => shorten(phrase, letters, items),
        Argument::List(list) => {
            if list.len() > items {
                list.splice(items - 1.., ["…".into()]);
            }
            list.iter_mut().for_each(|item| shorten_argument(item, letters, items));
        }
    }
}
