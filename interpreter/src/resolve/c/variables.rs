//! Declarations among statements, and variables that are `const` or `static`.

use crate::pcode::arithmetic;
use crate::pcode::values::string_cells;
use crate::pcode::{Cell, Op, TextOp, TypeId, VariableId};
use crate::resolve::Resolver;
use crate::resolve::declarations::Fill;
use crate::resolve::scope::Symbol;
use crate::resolve::tree::{Item, Kind, Place, Statement, as_constant};
use crate::syntax::ast::{Declaration, Expression, ExpressionKind, Storage, Variables};
use crate::{Span, message};
use std::collections::{HashMap, HashSet};

/// Variables that are declared, or meant, not to change.
#[derive(Default)]
pub struct Fixed {
    pub read_only: HashSet<VariableId>,
    first_values: HashMap<VariableId, Cell>,
}

impl Resolver<'_> {
    pub(super) fn local_declarations(&mut self, written: &[Declaration]) -> Vec<Statement> {
        let mut statements = Vec::new();
        for declaration in written {
            match declaration {
                Declaration::Variables(variables) if variables.storage == Storage::Static => {
                    self.note_use("static", variables.ty.span);
                    let mut starts = Vec::new();
                    self.variables(variables, &mut starts);
                    statements.extend(starts.into_iter().filter(|it| self.preset(it).is_none()));
                }
                Declaration::Variables(variables) => self.variables(variables, &mut statements),
                Declaration::Type(name, ty) => self.type_declaration(name, ty),
                Declaration::Constant(name, value) => self.constant_declaration(name, value),
                // The parser allows nothing else in a block.
                _ => {}
            }
        }
        statements
    }

    /// Puts the text that a statement gives to a `static` string straight into memory, so that it is set once.
    fn preset(&mut self, start: &Statement) -> Option<()> {
        let Kind::Assign(place, code) = &start.kind else { return None };
        let cells = string_cells(&self.literal_string(code)?)?;
        let start = self.variable(place.variable).offset as usize + place.offset as usize;
        self.tables.initial_memory.get_mut(start..start + cells.len())?.copy_from_slice(&cells);
        Some(())
    }

    /// The text, if the code only makes a string of a literal.
    fn literal_string(&self, code: &[Item]) -> Option<String> {
        let &[Item::Constant(value), Item::Op(Op::Text(TextOp::From(ty)), _)] = code else {
            return None;
        };
        match ty {
            TypeId::TEXT => self.tables.texts.get(value as usize).cloned(),
            _ => char::from_u32(value as u32).map(String::from),
        }
    }

    /// Whether a declaration here can be reached again, so that its first value must be set each time.
    pub(in crate::resolve) fn may_repeat(&self, storage: Storage) -> bool {
        storage != Storage::Static
            && (self.context.exits.in_loop() || self.context.labels.any_passed)
    }

    /// Declares a `const` as a constant if its value is known now.
    pub(in crate::resolve) fn declare_if_constant(
        &mut self,
        written: &Variables,
        ty: TypeId,
        fills: &[Fill],
    ) -> bool {
        let is_known = |code| as_constant(code).is_some() || self.literal_string(code).is_some();
        let unknown = !fills.iter().all(|fill| is_known(&fill.code));
        if let (Storage::Static, Some(initial), true) = (written.storage, &written.initial, unknown)
        {
            self.error(initial.span, message!("needs-constant"));
        }
        let value = self.simple_value(ty, fills).and_then(as_constant);
        let Some(value) = value.filter(|_| written.storage == Storage::Constant) else {
            return false;
        };
        written.names.iter().for_each(|name| self.declare(name, Symbol::Constant(ty, value)));
        true
    }

    fn simple_value<'f>(&self, ty: TypeId, fills: &'f [Fill]) -> Option<&'f [Item]> {
        let is_simple = ty == TypeId::REAL || self.types().bounds(ty).is_some();
        fills.first().filter(|_| is_simple).map(|fill| fill.code.as_slice())
    }

    /// Notes a new variable's storage, and gives the statement that sets it to zero if it needs one.
    pub(in crate::resolve) fn start_afresh(
        &mut self,
        written: &Variables,
        whole: &Place,
        fills: &[Fill],
    ) -> Option<Statement> {
        let simple = self.simple_value(whole.ty, fills);
        if written.storage == Storage::Constant {
            self.fixed.read_only.insert(whole.variable);
            self.tables.variables[whole.variable as usize].is_constant = true;
        }
        if matches!(written.storage, Storage::Constant | Storage::AfterConstant)
            && let Some(value) = simple.and_then(|code| self.as_meant_constant(code))
        {
            self.fixed.first_values.insert(whole.variable, value);
        }
        if simple.is_some() || !self.may_repeat(written.storage) {
            return None;
        }
        let (zero, count) = (Item::Constant(0), self.types().size(whole.ty));
        let kind = if count == 1 {
            Kind::Assign(whole.clone(), vec![zero])
        } else {
            let fill = Item::Op(Op::Fill { count, stride: 1 }, whole.span);
            Kind::Do(vec![Item::Address(whole.clone()), zero, fill])
        };
        Some(kind.at(whole.span))
    }

    /// The value of arithmetic on constants, and on variables that were meant as constants.
    pub(in crate::resolve) fn as_meant_constant(&self, code: &[Item]) -> Option<Cell> {
        let mut stack = Vec::new();
        for item in code {
            let value = match item {
                Item::Constant(value) => *value,
                Item::Load(place) => *self.fixed.first_values.get(&place.variable)?,
                &Item::Op(op @ Op::Integer(_), _) => {
                    let right = stack.pop()?;
                    arithmetic::binary(op, stack.pop()?, right).ok()?
                }
                _ => return None,
            };
            stack.push(value);
        }
        stack.pop()
    }

    pub(in crate::resolve) fn check_writable(&mut self, place: &Place) {
        if self.fixed.read_only.contains(&place.variable) {
            let name = self.variable(place.variable).name.clone();
            self.error(place.span, message!("constant-cannot-change", name = name));
        }
    }

    /// Whether C takes a list that is shorter than the `wanted` parts. The rest are zero.
    pub(in crate::resolve) fn allows_short_list(
        &mut self,
        items: &[Expression],
        wanted: usize,
        span: Span,
    ) -> bool {
        if let [only] = items
            && self.is_c()
            && wanted > 1
            && matches!(only.kind, ExpressionKind::Integer(1..))
        {
            self.diagnostics.warning(span, message!("c-only-first-is-set"));
        }
        self.is_c() && items.len() < wanted
    }

    /// C would spread the next items over this part, where Pascal gives one value to all of it.
    pub(in crate::resolve) fn check_inner_braces(&mut self, item: &Expression, part: TypeId) {
        let is_whole = matches!(
            item.kind,
            ExpressionKind::List(_) | ExpressionKind::Integer(0) | ExpressionKind::Broken
        );
        if self.is_c() && self.innermost_element(part) != part && !is_whole {
            self.error(item.span, message!("c-needs-inner-braces"));
        }
    }
}
