//! P-code for people to read.

use super::*;
use serde::{Deserialize, Serialize};

/// One line of the P-code listing.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ListedInstruction {
    pub address: u32,
    pub line: u32,
    /// The routine that starts here.
    pub routine: Option<String>,
    pub mnemonic: String,
    pub operand: String,
}

impl Program {
    pub fn listing(&self) -> Vec<ListedInstruction> {
        let list = |(address, (op, site)): (u32, (&Op, &Site))| {
            let routine = self.routine(site.routine);
            let (mnemonic, operand) = self.disassemble(*op, *site);
            ListedInstruction {
                address,
                line: self.line_at(address),
                routine: (routine.code.start == address).then(|| routine.name.clone()),
                mnemonic,
                operand,
            }
        };
        (0..).zip(self.code.iter().zip(&self.sites)).map(list).collect()
    }

    fn disassemble(&self, op: Op, site: Site) -> (String, String) {
        let variable =
            site.variable.map(|id| self.variable(id).name.as_str()).filter(|name| !name.is_empty());
        let named =
            |place: String| variable.map_or(place.clone(), |name| format!("{place} ({name})"));
        let operand = match op {
            Op::Push(value) => named(value.to_string()),
            Op::Offset(cells) => cells.to_string(),
            Op::LoadGlobal(offset) | Op::StoreGlobal(offset) => named(offset.to_string()),
            Op::LoadLocal(offset) | Op::StoreLocal(offset) => named(offset.to_string()),
            Op::FrameAddress { hops, offset } | Op::Reference { hops, offset } => {
                named(format!("{hops}, {offset}"))
            }
            Op::Load(cells) | Op::Store(cells) => named(cells.to_string()),
            Op::Index { low, high, size } => format!("{low}..{high}, {size}"),
            Op::IndexOpen { size } => size.to_string(),
            Op::CheckRange { low, high } => format!("{low}..{high}"),
            Op::Fill { count, stride } => format!("{count}, {stride}"),
            Op::Tuck(number)
            | Op::Replica(number)
            | Op::Drop(number)
            | Op::Jump(number)
            | Op::JumpIfFalse(number) => number.to_string(),
            Op::ShortCircuit { when, target } => format!("{when}, {target}"),
            Op::Call { routine, .. }
            | Op::TailCall(routine)
            | Op::Sync(SyncOp::Cobegin(CobeginOp::Spawn { routine, .. })) => {
                format!("{} ({})", self.routine(routine).code.start, self.routine(routine).name)
            }
            Op::Sync(SyncOp::Monitor(_, module) | SyncOp::Region(_, module)) => {
                self.tables.modules[module as usize].name.clone()
            }
            Op::Sync(SyncOp::Select(select)) => {
                let targets = self.selects[select as usize]
                    .alternatives
                    .iter()
                    .map(|it| it.resume.to_string());
                targets.collect::<Vec<_>>().join(", ")
            }
            _ => String::new(),
        };
        (mnemonic(op), operand)
    }
}

fn mnemonic(op: Op) -> String {
    match op {
        Op::Integer(op) => variant(op),
        Op::Real(op) => variant(op) + "-real",
        Op::Compare(op) => variant(op),
        Op::CompareReal(op) => variant(op) + "-real",
        Op::Function(op) => variant(op),
        Op::Io(IoOp::Draw(op)) => variant(op),
        Op::Io(op) => variant(op),
        Op::Text(op) => format!("string-{}", variant(op)),
        Op::Set(op) => format!("set-{}", variant(op)),
        Op::Sync(SyncOp::Linda(op)) => variant(op) + "-note",
        Op::Sync(SyncOp::Control(op)) => variant(op),
        Op::Sync(SyncOp::Cobegin(op)) => variant(op),
        Op::Sync(SyncOp::Hardware(op)) => variant(op),
        Op::Sync(SyncOp::Semaphore(op)) => variant(op),
        Op::Sync(SyncOp::Timer(op)) => variant(op),
        Op::Sync(SyncOp::Tagged(op)) => format!("tagged-{}", variant(op)),
        Op::Sync(SyncOp::Monitor(op, _)) => format!("monitor-{}", variant(op)),
        Op::Sync(SyncOp::Region(op, _)) => format!("region-{}", variant(op)),
        Op::Sync(SyncOp::Rendezvous(op)) => format!("entry-{}", variant(op)),
        Op::Sync(SyncOp::Section(op @ (SectionOp::Enter(_) | SectionOp::Leave))) => {
            format!("critical-{}", variant(op))
        }
        Op::Sync(SyncOp::Section(op)) => variant(op),
        Op::Sync(op) => variant(op),
        op => variant(op),
    }
}

/// `JumpIfFalse(3)` as `jump-if-false`.
fn variant(value: impl std::fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{value:?}").chars().take_while(char::is_ascii_alphabetic) {
        if letter.is_ascii_uppercase() && !name.is_empty() {
            name.push('-');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
