//! Calls and their arguments.

use super::Resolver;
use super::places::Meaning;
use super::routines::Parameter;
use super::tree::{Code, Item, Place, Value};
use crate::message;
use crate::pcode::{Op, RoutineId, TypeId};
use crate::syntax::ast::{Argument, Designator, Expression};
use std::ops::RangeInclusive;

impl Resolver<'_> {
    pub(super) fn call(&mut self, meaning: Meaning, call: &Designator) -> Value {
        let name = self.text(call.name.span);
        let message = match meaning {
            Meaning::Builtin(builtin) => {
                return self.builtin(builtin, call).unwrap_or_else(Value::unknown);
            }
            Meaning::Entry(process, offset) => {
                return Value::nothing(self.entry_call(process, offset, call));
            }
            Meaning::Routine(routine)
                if self.is_addressable(routine)
                    || (self.rules().starts_by_name
                        && self.signatures[routine as usize].is_process) =>
            {
                message!("process-outside-cobegin", name = name)
            }
            Meaning::Routine(routine) => {
                let mut code = self.routine_arguments(routine, call);
                code.extend(self.invoke(routine, call.span));
                let result = self.signatures[routine as usize].result;
                return Value {
                    ty: result
                        .map_or(TypeId::NOTHING, |it| self.types().base(self.variable(it).ty)),
                    code,
                };
            }
            Meaning::Place(place) if self.types().holds_processes(place.ty) => {
                message!("process-outside-cobegin", name = name)
            }
            Meaning::Place(place) if place.ty != TypeId::UNKNOWN => {
                message!("not-a-routine", name = name)
            }
            Meaning::Constant(value) if value.ty != TypeId::UNKNOWN => {
                message!("not-a-routine", name = name)
            }
            _ => {
                // The arguments may have errors of their own, but they could be of any kind of thing.
                for argument in call
                    .arguments()
                    .iter()
                    .filter(|argument| argument.value.as_designator().is_none())
                {
                    self.value(&argument.value);
                }
                return Value::unknown();
            }
        };
        self.error(call.span, message);
        Value::unknown()
    }

    /// Whether it has entries or an inbox.
    pub(super) fn is_addressable(&self, routine: RoutineId) -> bool {
        self.signatures[routine as usize].process_type.is_some_and(|ty| self.types().size(ty) > 1)
    }

    /// The arguments of a call, if there is a right number of them.
    pub(super) fn counted<'t>(
        &mut self,
        call: &'t Designator,
        wanted: RangeInclusive<usize>,
    ) -> Option<Vec<&'t Expression>> {
        call.arguments().iter().for_each(|argument| self.refuse_match(argument));
        self.within_count(call, wanted)
    }

    pub(super) fn refuse_match(&mut self, argument: &Argument) {
        if argument.must_match {
            self.error(argument.value.span, message!("match-outside-linda"));
        }
    }

    /// Like `counted`, for a routine whose arguments may be marked with `=`.
    pub(super) fn within_count<'t>(
        &mut self,
        call: &'t Designator,
        wanted: RangeInclusive<usize>,
    ) -> Option<Vec<&'t Expression>> {
        let arguments = call.arguments();
        if let Some(format) = arguments.iter().find_map(|argument| argument.format.first()) {
            self.error(format.span, message!("width-outside-write"));
        }
        if wanted.contains(&arguments.len()) {
            return Some(arguments.iter().map(|argument| &argument.value).collect());
        }
        let name = self.source.slice(call.span).split('(').next().unwrap_or_default().trim();
        let wanted = arguments.len().clamp(*wanted.start(), *wanted.end());
        self.error(
            call.span,
            message!("argument-count", name = name, wanted = wanted, found = arguments.len()),
        );
        None
    }

    pub(super) fn exactly<'t, const N: usize>(
        &mut self,
        call: &'t Designator,
    ) -> Option<[&'t Expression; N]> {
        self.counted(call, N..=N)?.try_into().ok()
    }

    pub(super) fn routine_arguments(&mut self, routine: RoutineId, call: &Designator) -> Code {
        let parameters = self.signatures[routine as usize].parameters.clone();
        self.arguments_as(routine, &parameters, call, false)
    }

    pub(super) fn arguments_as(
        &mut self,
        routine: RoutineId,
        parameters: &[Parameter],
        call: &Designator,
        shared: bool,
    ) -> Code {
        if self.is_c() && call.arguments.is_none() {
            let name = self.text(call.span);
            self.error(call.span, message!("c-call-needs-parentheses", name = &name))
                .fix(name + "()");
        }
        self.arguments(parameters, call, shared, self.foreign_module(routine).is_some())
    }

    /// `shared` when another process will use them; `foreign` when they go into another module.
    pub(super) fn arguments(
        &mut self,
        parameters: &[Parameter],
        call: &Designator,
        shared: bool,
        foreign: bool,
    ) -> Code {
        let mut code = Vec::new();
        let arguments = self.counted(call, parameters.len()..=parameters.len()).unwrap_or_default();
        for (parameter, argument) in parameters.iter().zip(arguments) {
            if !parameter.by_reference {
                code.extend(self.typed(argument, parameter.ty));
            } else if parameter.ty == TypeId::STRING {
                code.extend(self.string_argument(argument));
                code.extend(shared.then_some(Item::Op(Op::Share, argument.span)));
            } else if let Some((place, last_index)) = self.referred(argument, parameter) {
                if foreign && self.types().holds_conditions(place.ty) {
                    self.error(argument.span, message!("condition-leaves-monitor"));
                }
                code.push(Item::Address(place));
                code.extend(shared.then_some(Item::Op(Op::Share, argument.span)));
                code.extend(last_index);
            }
        }
        code
    }

    /// What a reference parameter is given, with the code for its last index if it needs one.
    fn referred(&mut self, argument: &Expression, parameter: &Parameter) -> Option<(Place, Code)> {
        // A `const` parameter writes nothing, so it may be given a `const` variable.
        let read_only = parameter.is_const.then(|| std::mem::take(&mut self.fixed.read_only));
        let referred = if self.is_open_array(parameter.ty) {
            self.open_argument(argument, parameter.ty)
        } else if parameter.ty == TypeId::SEMAPHORE {
            self.semaphore_argument(argument).map(|place| (place, Vec::new()))
        } else {
            self.reference_of(argument, &[parameter.ty]).map(|place| (place, Vec::new()))
        };
        self.fixed.read_only.extend(read_only.into_iter().flatten());
        referred
    }

    /// BACI takes a binary semaphore for a general one. It stays binary, which the machine sees to.
    fn semaphore_argument(&mut self, argument: &Expression) -> Option<Place> {
        let place = self.reference_of(argument, &[TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE])?;
        if place.ty == TypeId::BINARY_SEMAPHORE {
            self.traits.passes_binary_semaphores = true;
            let name = self.text(argument.span);
            self.diagnostics.warning(argument.span, message!("binary-as-general", name = name));
        }
        Some(place)
    }
}
