//! Steps that the machine has run, as decision trees over what they read.

use super::slots::{SlotId, Slots};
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

/// What a process can do, or what the claims come to, given everything that it read.
#[derive(Default)]
pub struct Leaf {
    pub steps: Range<StepId>,
    pub free: bool,
    pub exclusive: bool,
    /// It has no step, or one that stalls.
    pub can_block: bool,
    pub footprint: Option<Footprint>,
    pub judgement: Option<Box<Judgement>>,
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
/// Answers past this many beyond the last known go to a hash map, to keep nodes from being mostly gaps.
const GAP: usize = 64;

struct Node {
    question: Question,
    links: Vec<u32>,
}

pub struct Cache {
    roots: Vec<u32>,
    nodes: Vec<Node>,
    far_links: FxHashMap<(u32, u32), u32>,
    pub leaves: Vec<Leaf>,
    pub steps: Vec<Step>,
    pub bytes: u64,
}

impl Cache {
    pub fn new() -> Self {
        let unknown = Node { question: Question::Slot(0), links: Vec::new() };
        Self {
            roots: Vec::new(),
            nodes: vec![unknown],
            far_links: FxHashMap::default(),
            leaves: Vec::new(),
            steps: Vec::new(),
            bytes: 0,
        }
    }

    #[inline(always)]
    fn link(&self, node: u32, answer: u32) -> u32 {
        match self.nodes[node as usize].links.get(answer as usize) {
            Some(&link) if link != 0 => link,
            _ => self.far_links.get(&(node, answer)).copied().unwrap_or(0),
        }
    }

    #[inline(always)]
    pub fn find(&self, slots: &Slots, ids: &[u32], asker: Asker) -> Option<LeafId> {
        let mut link = *self.roots.get(asker.index())?;
        while link & LEAF == 0 {
            if link == 0 {
                return None;
            }
            let answer = match self.nodes[link as usize].question {
                Question::Slot(slot) => ids[slot as usize],
                Question::Member(queue, from) => {
                    slots.next_member(ids, queue, from).map_or(0, |id| id + 1)
                }
            };
            link = self.link(link, answer);
        }
        Some(link & !LEAF)
    }

    /// The machine is deterministic, so the same answers always lead to the same next question.
    pub fn add(
        &mut self,
        asker: Asker,
        path: &[(Question, u32)],
        mut leaf: Leaf,
        steps: Vec<Step>,
    ) {
        let first = self.steps.len() as StepId;
        self.bytes += 80
            + steps
                .iter()
                .map(|it| 200 + 8 * it.writes.len() + 24 * it.accesses.len() + it.text.len())
                .sum::<usize>() as u64;
        self.steps.extend(steps);
        leaf.steps = first..self.steps.len() as StepId;
        self.leaves.push(leaf);
        let id = self.leaves.len() as LeafId - 1;
        self.roots.resize(self.roots.len().max(asker.index() + 1), 0);
        let mut from = None;
        for &(question, answer) in path {
            let mut node =
                from.map_or(self.roots[asker.index()], |(node, answer)| self.link(node, answer));
            if node == 0 {
                node = self.nodes.len() as u32;
                self.nodes.push(Node { question, links: Vec::new() });
                self.bytes += 100;
                self.attach(asker, from, node);
            }
            debug_assert_eq!(self.nodes[node as usize].question, question);
            from = Some((node, answer));
        }
        self.attach(asker, from, id | LEAF);
    }

    fn attach(&mut self, asker: Asker, from: Option<(u32, u32)>, link: u32) {
        let Some((node, answer)) = from else {
            self.roots[asker.index()] = link;
            return;
        };
        let links = &mut self.nodes[node as usize].links;
        if (answer as usize) < links.len() + GAP {
            self.bytes += 4 * (answer as usize + 1).saturating_sub(links.len()) as u64;
            links.resize(links.len().max(answer as usize + 1), 0);
            links[answer as usize] = link;
        } else {
            self.bytes += 24;
            self.far_links.insert((node, answer), link);
        }
    }
}
