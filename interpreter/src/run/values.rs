//! The values of the variables that a piece of source names.

use super::{ProcessId, Run};
use crate::Span;
use crate::machine::Address;
use crate::pcode::{Type, TypeId, Variable};

/// How far into a long condition to look.
const MOST_WORDS: usize = 64;

impl Run {
    /// Such as `n = 1`, for each variable named in `span`, which is code that `process` stands in.
    /// A name that could mean two variables is left out.
    pub(crate) fn values_named(&self, span: Span, process: Option<ProcessId>) -> Vec<String> {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
        let code = self.program.source.slice(span).split(['\'', '"']).step_by(2);
        let words = code.flat_map(|it| it.split(|c| !is_letter(c)));
        let mut shown = Vec::new();
        let names = words.filter_map(|it| it.split('.').next()).filter(|it| !it.is_empty());
        for name in names.take(MOST_WORDS) {
            let value = self.variable_named(name, process).map(|(ty, address)| {
                let value = self.show_value(ty, |at| self.state.cell(address.plus(at)));
                format!("{name} = {value}")
            });
            shown.extend(value.filter(|it| !shown.contains(it)));
        }
        shown
    }

    fn variable_named(&self, name: &str, process: Option<ProcessId>) -> Option<(TypeId, Address)> {
        let is_named = |variable: &Variable| {
            let letters = |name| str::chars(name).flat_map(char::to_lowercase);
            letters(&variable.name).eq(letters(name))
        };
        let locals = process.into_iter().flat_map(|id| {
            let frame = self.state.get(id).frames().take(1);
            let variables = frame.flat_map(|(pc, base)| self.frame_variables(pc, base));
            variables.map(move |(variable, offset)| {
                let own = Address::on_stack(id, offset);
                let referred = || Address(self.state.cell(own)).absolute(id);
                (variable, if variable.by_reference { referred() } else { own })
            })
        });
        let mut found: Vec<_> = locals.filter(|(variable, _)| is_named(variable)).collect();
        let namesakes = || self.program.tables.variables.iter().filter(|it| is_named(it));
        if let Some(global) = namesakes().find(|it| it.routine.is_none()) {
            if namesakes().count() > 1 {
                return None;
            }
            found = vec![(global, Address::global(global.offset as u32))];
        }
        let [(variable, address)] = found[..] else { return None };
        let types = self.program.types();
        let has_value = types.object_in(variable.ty).is_none()
            && !matches!(types[variable.ty], Type::OpenArray(_));
        (has_value && variable.name == name).then_some((variable.ty, address))
    }
}
