//! The processes and variables of a run, as they stand.

use super::*;
use crate::machine::{Address, Hold, QueueKind};
use crate::pcode::{Part, SectionOp, Type, TypeId, frame, reserved};

/// The most parts of one variable that are shown, and the most frames of one stack.
const PARTS_PER_VARIABLE: usize = 256;
const FRAMES: usize = 64;
/// The most parts of all variables together, and of their names.
const PARTS: usize = 20_000;
const NAME_BYTES: usize = 4 << 20;

impl Run {
    pub fn snapshot(&self) -> Snapshot {
        let processes = self.state.present().filter_map(|(id, _)| self.process_view(id)).collect();
        let clock =
            self.program.traits.has_timers.then(|| self.state.globals[reserved::CLOCK as usize]);
        let mut snapshot = Snapshot {
            processes,
            variables: Vec::new(),
            objects: Vec::new(),
            abridged: false,
            clock,
        };
        let lookout = self.lookout();
        let (mut parts, mut name_bytes) = (0, 0);
        for (whole, owner, module) in self.shared_variables() {
            if parts > PARTS || name_bytes > NAME_BYTES {
                snapshot.abridged = true;
                break;
            }
            let mut leaves = self.program.leaves(&whole);
            for leaf in leaves.by_ref().take(PARTS_PER_VARIABLE) {
                (parts, name_bytes) = (parts + 1, name_bytes + leaf.name.len());
                let address = owner.map_or(Address::global(leaf.offset), |owner| {
                    Address::on_stack(owner, leaf.offset)
                });
                if self.program.types().object_in(leaf.ty).is_none() {
                    let value = self.show_leaf(leaf.ty, |at| self.state.cell(address.plus(at)));
                    snapshot.variables.push(VariableView {
                        name: leaf.name,
                        root: whole.name.clone(),
                        value,
                    });
                } else if leaf.ty == TypeId::CONDITION {
                    let monitor =
                        module.map(|module| &self.program.tables.modules[module as usize].name);
                    let monitor =
                        snapshot.objects.iter_mut().rfind(|object| Some(&object.name) == monitor);
                    monitor
                        .into_iter()
                        .for_each(|monitor| monitor.queues.push(lookout.condition(&leaf, address)));
                } else {
                    snapshot.objects.extend(lookout.object(&leaf, address));
                }
            }
            snapshot.abridged |= leaves.next().is_some();
        }
        snapshot
    }

    /// The globals, and the locals that a waiting parent shares with its children; with whose stack
    /// each is on, and which module it belongs to.
    fn shared_variables(&self) -> Vec<(Part, Option<ProcessId>, Option<u32>)> {
        let globals = self.program.tables.globals.iter().map(|&id| self.program.variable(id));
        let globals = globals.map(|variable| (variable, variable.offset as u32, None));
        let parents = self.state.present().filter(|(_, process)| !process.children.is_empty());
        let locals = parents.flat_map(|(id, parent)| {
            let shared = self
                .locals(parent)
                .filter(|(variable, _)| !variable.by_reference && !variable.name.is_empty());
            shared
                .take(PARTS_PER_VARIABLE)
                .map(move |(variable, offset)| (variable, offset, Some(id)))
        });
        let whole = |(variable, offset, owner): (&crate::pcode::Variable, u32, _)| {
            (Part { name: variable.name.clone(), offset, ty: variable.ty }, owner, variable.module)
        };
        globals.chain(locals).map(whole).collect()
    }

    pub fn process_state(&self, id: ProcessId) -> Option<ProcessState> {
        let process = self.state.get(id);
        Some(match process.status {
            Status::Vacant => return None,
            Status::Created => ProcessState::Created,
            Status::Finished => ProcessState::Finished,
            Status::Blocked
                if process.waits.iter().all(|wait| wait.queue.kind == QueueKind::Timer) =>
            {
                ProcessState::Sleeping
            }
            Status::Blocked => ProcessState::Blocked,
            Status::Ready if self.own_options(id) > 0 && id == self.latest => ProcessState::Running,
            Status::Ready if self.own_options(id) > 0 => ProcessState::Ready,
            Status::Ready if self.stands_at(id, SyncOp::Cobegin(CobeginOp::Coend)) => {
                ProcessState::Joining
            }
            Status::Ready => ProcessState::Blocked,
        })
    }

    fn stands_at(&self, id: ProcessId, op: SyncOp) -> bool {
        self.program.code[self.state.get(id).pc as usize] == Op::Sync(op)
    }

    pub(crate) fn is_noncritical(&self, id: ProcessId) -> bool {
        self.stands_at(id, SyncOp::Section(SectionOp::Noncritical))
    }

    fn process_view(&self, id: ProcessId) -> Option<ProcessView> {
        let process = self.state.get(id);
        Some(ProcessView {
            id,
            name: self.process_name(id).to_owned(),
            state: self.process_state(id)?,
            can_step: self.options(id) > 0,
            address: process.pc,
            span: self.span(id),
            line: self.line(id),
            waiting: self.waiting(id),
            daemon: process.daemon,
            trying: process.trying,
            noncritical: self.is_noncritical(id),
            critical: process.holds.iter().any(|hold| matches!(hold, Hold::Section(_))),
            atomic: process.is_atomic(),
        })
    }

    /// The calls on a process's stack, innermost first.
    pub fn frames(&self, id: ProcessId) -> Vec<FrameView> {
        let process = self.state.get(id);
        let mut top = process.stack.len();
        let view = |(depth, (pc, base)): (usize, (u32, usize))| {
            let routine = self.program.routine(self.program.site(pc).routine);
            let operands =
                &process.stack[(base + frame::HEADER + routine.local_cells as usize).min(top)..top];
            top = base - routine.parameter_cells as usize;
            let named =
                self.frame_variables(pc, base).filter(|(variable, _)| !variable.name.is_empty());
            FrameView {
                routine: routine.name.clone(),
                // An outer frame stands just past its call.
                line: self.program.line_at(pc - u32::from(depth > 0)),
                variables: named
                    .flat_map(|(variable, offset)| self.local_views(id, variable, offset))
                    .collect(),
                operands: operands
                    .iter()
                    .take(PARTS_PER_VARIABLE)
                    .map(|&cell| show_operand(cell))
                    .collect(),
            }
        };
        process.frames().take(FRAMES).enumerate().map(view).collect()
    }

    fn local_views(
        &self,
        id: ProcessId,
        variable: &crate::pcode::Variable,
        offset: u32,
    ) -> Vec<VariableView> {
        let cell = |offset| self.state.cell(Address::on_stack(id, offset));
        let view = |name, value| VariableView { name, root: variable.name.clone(), value };
        if variable.by_reference && variable.ty == TypeId::STRING {
            let text = Address(cell(offset)).absolute(id);
            let value = self.show_leaf(variable.ty, |at| self.state.cell(text.plus(at)));
            return vec![view(variable.name.clone(), value)];
        }
        if variable.by_reference {
            let target = self.part(Address(cell(offset)).absolute(id), |ty| {
                self.program.types().can_refer(variable.ty, ty)
            });
            return vec![view(
                variable.name.clone(),
                format!("→ {}", target.map(|part| part.name).unwrap_or_default()),
            )];
        }
        let whole = Part { name: variable.name.clone(), offset, ty: variable.ty };
        let leaves = self.program.leaves(&whole).take(PARTS_PER_VARIABLE);
        let leaves =
            leaves.filter(|leaf| !matches!(self.program.types()[leaf.ty], Type::Mailbox(_)));
        leaves
            .map(|leaf| view(leaf.name, self.show_leaf(leaf.ty, |at| cell(leaf.offset + at))))
            .collect()
    }
}

/// An operand has no type, but an integer, a stack address and a real never look alike.
fn show_operand(cell: i64) -> String {
    match cell >> 32 {
        -1 | 0 => cell.to_string(),
        1..0x10000 => format!("@{}", cell as u32),
        _ => format!("{:?}", crate::pcode::values::real(cell)),
    }
}
