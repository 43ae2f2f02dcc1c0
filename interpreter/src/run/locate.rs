//! From addresses and process numbers to the names that the program gave them.

use super::{ProcessId, Run};
use crate::Span;
use crate::machine::{Address, Process};
use crate::pcode::values::{show, string_of};
use crate::pcode::{FINISH_ADDRESS, Part, STRING_CELLS, TypeId, Variable};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// How many parts of an array or record are spelled out in one line.
const PARTS_SHOWN: usize = 8;

impl Run {
    /// Where the process stands in the source.
    pub(crate) fn span(&self, id: ProcessId) -> Span {
        let address = match (self.state.get(id).pc, self.names.get(id as usize)) {
            // The instruction that ends a process belongs to no line of its own.
            (FINISH_ADDRESS, Some(&(_, routine))) => self.program.routine(routine).code.end - 1,
            (address, _) => address,
        };
        self.program.site(address).span
    }

    /// The variables in each frame of a process, innermost frame first, and where each lies.
    pub(super) fn locals<'a>(
        &'a self,
        process: &'a Process,
    ) -> impl Iterator<Item = (&'a Variable, u32)> {
        process.frames().flat_map(|(pc, base)| self.frame_variables(pc, base))
    }

    pub(super) fn frame_variables(
        &self,
        pc: u32,
        base: usize,
    ) -> impl Iterator<Item = (&Variable, u32)> {
        let variables = &self.program.routine(self.program.site(pc).routine).variables;
        variables
            .iter()
            .map(|&id| self.program.variable(id))
            .map(move |it| (it, (base as i32 + it.offset) as u32))
    }

    /// The outermost part around an absolute address that is `enough`.
    pub(super) fn part(&self, address: Address, enough: impl Fn(TypeId) -> bool) -> Option<Part> {
        let offset = address.offset();
        let whole = match address.owner(0) {
            None => self.program.global_part(offset)?,
            Some(owner) => {
                let process = self.state.get(owner);
                self.state.meter.look(process.stack.len().saturating_sub(offset as usize));
                let (variable, start) = process.variable_at(&self.program, offset)?;
                Part { name: variable.name.clone(), offset: start, ty: variable.ty }
            }
        };
        let depth = self.program.types().depth(whole.ty) as usize;
        let part = self.program.part_at(whole, offset, enough);
        self.state.meter.look((1 + depth) * (8 + part.name.len()));
        Some(part)
    }

    pub(super) fn object(&self, address: Address) -> Option<Part> {
        self.part(address, |_| false)
    }

    pub(crate) fn object_name(&self, address: Address) -> String {
        self.object(address).map(|part| part.name).unwrap_or_default()
    }

    /// A value that has no parts, given its cells.
    pub(super) fn show_leaf(&self, ty: TypeId, cell: impl Fn(u32) -> i64) -> String {
        match ty {
            TypeId::STRING => {
                format!("'{}'", string_of((0..STRING_CELLS).map(cell)).escape_debug())
            }
            _ => show(&self.program, ty, cell(0)),
        }
    }

    /// A value of any type in one line, given its cells.
    pub(super) fn show_value(&self, ty: TypeId, cell: impl Fn(u32) -> i64) -> String {
        let whole = Part { name: String::new(), offset: 0, ty };
        let leaves = self.program.leaves(&whole).take(PARTS_SHOWN + 1);
        let depth = self.program.types().depth(ty) as usize;
        let show = |leaf: Part| {
            self.state.meter.look((1 + depth) * (8 + leaf.name.len()));
            self.show_leaf(leaf.ty, |at| cell(leaf.offset + at))
        };
        let mut shown: Vec<_> = leaves.map(show).collect();
        if let Some(excess) = shown.get_mut(PARTS_SHOWN) {
            *excess = "…".to_owned();
        }
        if shown.len() == 1 { shown.remove(0) } else { format!("({})", shown.join(", ")) }
    }

    /// A process is named after its call: `worker(0, 1)`.
    pub(super) fn name_child(&mut self, id: ProcessId) {
        let child = self.state.get(id);
        let routine = self.program.site(child.pc).routine;
        let mut name = self.program.routine(routine).name.clone();
        let parameters = self.locals(child).filter(|(variable, _)| variable.offset < 0);
        let argument = |(variable, offset): (&Variable, u32)| {
            if variable.ty == TypeId::STRING {
                let text = match variable.by_reference {
                    true => Address(child.stack[offset as usize]),
                    false => Address::on_stack(id, offset),
                };
                Some(self.show_leaf(variable.ty, |at| self.state.cell(text.plus(at))))
            } else if variable.by_reference {
                self.part(Address(child.stack[offset as usize]), |ty| {
                    self.program.types().can_refer(variable.ty, ty)
                })
                .map(|part| part.name)
            } else {
                let is_scalar = self.program.types().size(variable.ty) == 1;
                is_scalar.then(|| self.show_value(variable.ty, |_| child.stack[offset as usize]))
            }
        };
        let arguments: Vec<_> =
            parameters.map(|parameter| argument(parameter).unwrap_or("…".to_owned())).collect();
        if child.identity != 0 {
            name = show(&self.program, TypeId::PROCESS_ID, child.identity);
        } else if !arguments.is_empty() {
            name = format!("{name}({})", arguments.join(", "));
        }
        let names = Arc::make_mut(&mut self.names);
        names.resize(names.len().max(id as usize + 1), Default::default());
        names[id as usize] = (name, routine);
    }

    /// Numbers those of the new children whose names are not unique.
    pub(super) fn name_children(&mut self, parent: ProcessId) {
        let mut uses: FxHashMap<&str, u32> = FxHashMap::default();
        let mut bytes = 0;
        for name in self.state.present().map(|(id, _)| self.process_name(id)) {
            *uses.entry(name).or_default() += 1;
            bytes += name.len();
        }
        self.state.meter.look(bytes / 8);
        let mut last_number: FxHashMap<&str, u32> = FxHashMap::default();
        let mut renamed = Vec::new();
        for &child in &self.state.get(parent).children {
            let name = self.process_name(child);
            let is_taken = |number: u32| {
                self.state.meter.look(16 + name.len() / 8);
                uses.contains_key(format!("{name}#{number}").as_str())
            };
            if uses[name] > 1 || is_taken(1) {
                let number = last_number.entry(name).or_default();
                *number = (*number + 1..).find(|&number| !is_taken(number)).unwrap_or(0);
                renamed.push((child, format!("{name}#{number}")));
            }
        }
        for (child, name) in renamed {
            Arc::make_mut(&mut self.names)[child as usize].0 = name;
        }
    }
}
