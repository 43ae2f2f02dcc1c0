//! Steps that the machine has run, as decision trees over what they read. What the search touches for
//! every state is kept in small flat arrays.

use super::slots::{Change, SlotId, Slots};
use super::step::{Footprint, Step, StepId};
use crate::ProcessId;
use crate::machine::{Judgement, Queue};
use rustc_hash::FxHashMap;
use std::ops::Range;

pub type LeafId = u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    Slot(SlotId),
    /// The first process from this one on that is in the queue, plus one; 0 for none.
    Member(Queue, ProcessId),
}

/// Facts about a leaf.
pub mod flag {
    /// All its steps are free.
    pub const FREE: u8 = 1;
    pub const EXCLUSIVE: u8 = 2;
    /// It has no step, or one that stalls.
    pub const CAN_BLOCK: u8 = 4;
    /// Some step has an early access.
    pub const EARLY: u8 = 8;
    pub const ACQUIRES: u8 = 16;
}

/// What a process can do, given everything that it read: a range of steps. For the claims, `first` is
/// the number of a judgement.
#[derive(Clone, Copy)]
pub struct Leaf {
    first: u32,
    end: u32,
    pub flags: u8,
    /// The work of finding it and of its writes, beyond the usual.
    pub cost: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Course {
    #[default]
    GoesOn,
    /// A failing instruction is always a step by itself.
    Fails,
    /// It only takes a unit or a lock, so it can be put off until the process's next step.
    Acquires,
    /// It does nothing but bring the process up to a wait that it cannot pass.
    Stalls,
}

/// Whose tree.
#[derive(Clone, Copy)]
pub enum Asker {
    Claims,
    Process(ProcessId),
}

impl Asker {
    #[inline(always)]
    fn index(self) -> usize {
        match self {
            Self::Claims => 0,
            Self::Process(id) => id as usize + 1,
        }
    }
}

/// A link is 0 for unknown, a leaf's number with this bit, or a node's number.
const LEAF: u32 = 1 << 31;
/// A node asks for a slot, or with this bit one of the questions about queues.
const MEMBER: u32 = 1 << 31;
/// Answers past this many beyond the last known go to a hash map, to keep nodes from being mostly gaps.
const GAP: u32 = 64;

/// Its links, one for each answer, are a range of the cache's.
#[derive(Clone, Copy, Default)]
struct Node {
    question: u32,
    first: u32,
    answers: u32,
}

#[derive(Default)]
pub struct Cache {
    roots: Vec<u32>,
    nodes: Vec<Node>,
    links: Vec<u32>,
    far_links: FxHashMap<(u32, u32), u32>,
    queue_questions: Vec<(Queue, ProcessId)>,
    pub leaves: Vec<Leaf>,
    /// One for each leaf.
    pub footprints: Vec<Footprint>,
    judgements: Vec<Judgement>,
    pub steps: Vec<Step>,
    /// For each step, its course and its range of `writes`.
    outlines: Vec<(Course, u32, u32)>,
    writes: Vec<Change>,
    pub bytes: u64,
}

impl Cache {
    pub fn new() -> Self {
        Self { nodes: vec![Node::default()], ..Self::default() }
    }

    #[inline(always)]
    fn link(&self, from: u32, answer: u32) -> u32 {
        let node = self.nodes[from as usize];
        match if answer < node.answers { self.links[(node.first + answer) as usize] } else { 0 } {
            0 => self.far_link(from, answer),
            link => link,
        }
    }

    #[inline(never)]
    fn far_link(&self, from: u32, answer: u32) -> u32 {
        self.far_links.get(&(from, answer)).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub fn find(&self, slots: &Slots, ids: &[u32], asker: Asker) -> Option<LeafId> {
        let mut link = *self.roots.get(asker.index())?;
        while link & LEAF == 0 {
            if link == 0 {
                return None;
            }
            let question = self.nodes[link as usize].question;
            let answer = match ids.get(question as usize) {
                Some(&id) => id,
                None => self.answer_on_queue(slots, ids, question),
            };
            link = self.link(link, answer);
        }
        Some(link & !LEAF)
    }

    #[inline(never)]
    fn answer_on_queue(&self, slots: &Slots, ids: &[u32], question: u32) -> u32 {
        let (queue, from) = self.queue_questions[(question ^ MEMBER) as usize];
        slots.next_member(ids, queue, from).map_or(0, |id| id + 1)
    }

    #[inline(always)]
    pub fn steps_of(&self, leaf: LeafId) -> Range<StepId> {
        let Leaf { first, end, .. } = self.leaves[leaf as usize];
        first..end
    }

    #[inline(always)]
    pub fn course(&self, step: StepId) -> Course {
        self.outlines[step as usize].0
    }

    #[inline(always)]
    pub fn writes(&self, step: StepId) -> &[Change] {
        let (_, first, end) = self.outlines[step as usize];
        &self.writes[first as usize..end as usize]
    }

    pub fn judgement(&self, leaf: LeafId) -> &Judgement {
        &self.judgements[self.leaves[leaf as usize].first as usize]
    }

    /// A stalling step from each leaf that has one.
    pub fn stalls(&self, leaves: &[LeafId]) -> Vec<StepId> {
        leaves
            .iter()
            .filter_map(|&leaf| {
                self.steps_of(leaf).find(|&step| self.course(step) == Course::Stalls)
            })
            .collect()
    }

    pub fn add_judgement(&mut self, path: &[(Question, u32)], judgement: Judgement) {
        let first = self.judgements.len() as u32;
        let met = judgement.met.len();
        self.bytes += (size_of::<Judgement>() + 8 * met) as u64;
        self.judgements.push(judgement);
        self.add(
            Asker::Claims,
            path,
            Leaf { first, end: first, flags: 0, cost: cost(path.len() + met) },
            Footprint::default(),
        );
    }

    /// `flags` are those that the steps cannot tell.
    pub fn add_steps(
        &mut self,
        process: ProcessId,
        path: &[(Question, u32)],
        queue_scan: usize,
        steps: Vec<(Step, Vec<Change>)>,
        mut flags: u8,
    ) {
        let (first, mut footprint) = (self.steps.len() as StepId, Footprint::default());
        let queues = path.iter().filter(|it| matches!(it.0, Question::Member(_, 0))).count();
        let cost = cost(
            path.len()
                + queues * (queue_scan / 16 * 8)
                + steps.iter().map(|(_, writes)| writes.len().saturating_sub(8)).sum::<usize>(),
        );
        if !steps.is_empty() && steps.iter().all(|(step, _)| step.free) {
            flags |= flag::FREE;
        }
        for (step, writes) in steps {
            flags |= match step.course {
                Course::Acquires => flag::ACQUIRES,
                Course::Stalls => flag::CAN_BLOCK,
                Course::GoesOn | Course::Fails => 0,
            };
            flags |= if step.accesses.iter().any(|access| access.early) { flag::EARLY } else { 0 };
            footprint = footprint.with(step.footprint);
            self.bytes += (step.bytes() + size_of_val(&writes[..])) as u64;
            self.outlines.push((
                step.course,
                self.writes.len() as u32,
                (self.writes.len() + writes.len()) as u32,
            ));
            self.writes.extend(writes);
            self.steps.push(step);
        }
        self.add(
            Asker::Process(process),
            path,
            Leaf { first, end: self.steps.len() as StepId, flags, cost },
            footprint,
        );
    }

    /// The machine is deterministic, so the same answers always lead to the same next question.
    fn add(&mut self, asker: Asker, path: &[(Question, u32)], leaf: Leaf, footprint: Footprint) {
        self.bytes += 100;
        self.roots.resize(self.roots.len().max(asker.index() + 1), 0);
        let mut from = None;
        for &(question, answer) in path {
            let mut node =
                from.map_or(self.roots[asker.index()], |(node, answer)| self.link(node, answer));
            if node == 0 {
                let question = match question {
                    Question::Slot(slot) => slot,
                    Question::Member(queue, from) => {
                        self.queue_questions.push((queue, from));
                        MEMBER | (self.queue_questions.len() as u32 - 1)
                    }
                };
                node = self.nodes.len() as u32;
                self.nodes.push(Node { question, ..Node::default() });
                self.bytes += 24;
                self.attach(asker, from, node);
            }
            from = Some((node, answer));
        }
        self.attach(asker, from, self.leaves.len() as LeafId | LEAF);
        self.leaves.push(leaf);
        self.footprints.push(footprint);
    }

    fn attach(&mut self, asker: Asker, from: Option<(u32, u32)>, link: u32) {
        let Some((from, answer)) = from else {
            self.roots[asker.index()] = link;
            return;
        };
        let node = &mut self.nodes[from as usize];
        if answer >= node.answers + GAP {
            self.bytes += 24;
            self.far_links.insert((from, answer), link);
            return;
        } else if answer >= node.answers {
            let (first, answers) =
                (self.links.len(), (answer + 1).max(node.answers + node.answers / 2));
            self.links
                .extend_from_within(node.first as usize..(node.first + node.answers) as usize);
            self.links.resize(first + answers as usize, 0);
            self.bytes += 4 * u64::from(answers);
            (node.first, node.answers) = (first as u32, answers);
        }
        self.links[(node.first + answer) as usize] = link;
    }
}

fn cost(slots_touched: usize) -> u32 {
    (slots_touched / 8).try_into().unwrap_or(u32::MAX)
}
