//! From addresses and process numbers to the names that the program gave them.

use super::{ProcessId, Run};
use crate::Span;
use crate::machine::{Address, Process};
use crate::pcode::values::{show, string_of};
use crate::pcode::{FINISH_ADDRESS, Part, STRING_CELLS, TypeId, Variable};
use std::collections::HashMap;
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
                let holds = |variable: &Variable, start: u32| {
                    !variable.by_reference
                        && (start..start + self.program.types().size(variable.ty)).contains(&offset)
                };
                let (variable, start) = self
                    .locals(self.state.get(owner))
                    .find(|&(variable, start)| holds(variable, start))?;
                Part { name: variable.name.clone(), offset: start, ty: variable.ty }
            }
        };
        Some(self.program.part_at(whole, offset, enough))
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
        let mut shown: Vec<_> =
            leaves.map(|leaf| self.show_leaf(leaf.ty, |at| cell(leaf.offset + at))).collect();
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
        let mut uses: HashMap<String, u32> = HashMap::new();
        self.state
            .present()
            .for_each(|(id, _)| *uses.entry(self.process_name(id).to_owned()).or_default() += 1);
        let mut last_number: HashMap<String, u32> = HashMap::new();
        for &child in &self.state.get(parent).children {
            let (name, _) = &mut Arc::make_mut(&mut self.names)[child as usize];
            if uses[name.as_str()] > 1 || uses.contains_key(&format!("{name}#1")) {
                let number = last_number.entry(name.clone()).or_default();
                *number = (*number + 1..)
                    .find(|number| !uses.contains_key(&format!("{name}#{number}")))
                    .unwrap_or(0);
                *name = format!("{name}#{number}");
            }
        }
    }
}
