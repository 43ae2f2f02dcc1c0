//! Fewer turns and fewer context switches. Every edit is tried on the machine, so none can be wrong.

use super::replay::play_to_ending;
use crate::{Run, Schedule, Turn};

/// Over all tries.
const WORK: u64 = 10_000_000;

/// The shorter schedule leads to a run that has the same `key` as `end`, which this one leads to.
pub fn shorten<K: PartialEq>(
    start: &Run,
    end: Run,
    schedule: Schedule,
    key: impl Fn(&Run) -> K,
) -> Schedule {
    let Some((&setup, rest)) = schedule.turns().split_first() else { return schedule };
    if rest.is_empty() || end.work() > WORK || 16 * end.size() > WORK {
        return schedule;
    }
    let wanted = key(&end);
    let is_as_good = |run: &Run| key(run) == wanted;
    let (start, _) = play_to_ending(start.clone(), &[setup]);
    let mut editor = Editor { start, is_as_good, best: rest.iter().copied().collect(), work: 0 };
    while editor.drop_endings() | editor.join_turns() {}
    [setup].iter().chain(editor.best.turns()).copied().collect()
}

struct Editor<F> {
    start: Run,
    is_as_good: F,
    best: Schedule,
    work: u64,
}

impl<F: Fn(&Run) -> bool> Editor<F> {
    /// Stops each process as early as will do.
    fn drop_endings(&mut self) -> bool {
        let (mut improved, mut at) = (false, 0);
        while at < self.best.turns().len() && self.work < WORK {
            let (kept, later) = self.best.turns().split_at(at);
            let others = later.iter().filter(|turn| turn.choice.process != later[0].choice.process);
            let turns: Vec<_> = kept.iter().chain(others).copied().collect();
            improved |= self.adopt(&turns);
            at += 1;
        }
        improved
    }

    /// Brings a process's turn next to its turn before, moving either.
    fn join_turns(&mut self) -> bool {
        let (mut improved, mut at) = (false, 0);
        while at < self.best.turns().len() && self.work < WORK {
            let turns = self.best.turns().to_vec();
            self.work += turns.len() as u64 / 4;
            let is_same = |other: &Turn| other.choice.process == turns[at].choice.process;
            let block_end =
                |from: usize| from + turns[from..].iter().take_while(|turn| is_same(turn)).count();
            let gap = block_end(at);
            let joined = turns[gap..].iter().position(is_same).is_some_and(|ahead| {
                let (next, end) = (gap + ahead, block_end(gap + ahead));
                let (first, between, second) =
                    (&turns[at..gap], &turns[gap..next], &turns[next..end]);
                self.adopt(&[&turns[..at], first, second, between, &turns[end..]].concat())
                    || self.adopt(&[&turns[..at], between, first, second, &turns[end..]].concat())
            });
            improved |= joined;
            at = if joined { at } else { gap };
        }
        improved
    }

    fn adopt(&mut self, turns: &[Turn]) -> bool {
        let (run, taken) = play_to_ending(self.start.clone().limited_to(WORK), turns);
        let size = self.start.size() + 2 * run.size();
        self.work += run.work() - self.start.work() + 10 * turns.len() as u64 + size;
        let cost = |schedule: &Schedule| (schedule.context_switches(), schedule.steps());
        let is_better = !run.is_spent()
            && cost(&taken) < cost(&self.best)
            && taken.steps() <= self.best.steps()
            && (self.is_as_good)(&run);
        if is_better {
            self.best = taken;
        }
        is_better
    }
}
