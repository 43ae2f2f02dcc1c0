//! The names that every program starts with.

use super::Resolver;
use super::primitives::Synchronising;
use super::scope::Symbol;
use super::tree::{Item, Kind, Value};
use crate::pcode::TypeId;
use crate::syntax::ast::Designator;

const TYPES: &[(&str, TypeId)] = &[
    ("integer", TypeId::INTEGER),
    ("boolean", TypeId::BOOLEAN),
    ("char", TypeId::CHAR),
    ("real", TypeId::REAL),
    ("string", TypeId::STRING),
    ("bitset", TypeId::BITSET),
    ("semaphore", TypeId::SEMAPHORE),
    ("binarysem", TypeId::BINARY_SEMAPHORE),
    ("taggedsem", TypeId::TAGGED_SEMAPHORE),
    ("condition", TypeId::CONDITION),
    ("section", TypeId::SECTION),
    ("synchronous", TypeId::SYNCHRONOUS),
    ("processid", TypeId::PROCESS_ID),
];

const CONSTANTS: &[(&str, TypeId, i32)] = &[
    ("false", TypeId::BOOLEAN, 0),
    ("true", TypeId::BOOLEAN, 1),
    ("maxint", TypeId::INTEGER, i32::MAX),
    ("any", TypeId::SYNCHRONOUS, 0),
];

/// Checks a call of the routine with this name, and gives its code; None after an error.
type Lower<'a, T> = fn(&mut Resolver<'a>, &str, &Designator) -> Option<T>;

#[derive(Clone, Copy)]
enum Form<'a> {
    Expression(Lower<'a, Value>),
    /// One instruction of a mechanism.
    Instruction(Lower<'a, Synchronising>),
    /// It stores into its arguments or chooses, so it cannot be part of an expression.
    Statement(Lower<'a, Kind>),
}

impl<'a> Resolver<'a> {
    const ROUTINES: &'a [(&'static str, Form<'a>)] = &[
        ("abs sqr ord chr succ pred random", Form::Expression(Self::general_function)),
        ("odd trunc round sqrt sin cos arctan exp ln", Form::Expression(Self::numeric_function)),
        ("write writeln", Form::Expression(Self::write)),
        ("read readln nbread", Form::Statement(Self::read)),
        ("eof eoln", Form::Expression(Self::input_test)),
        ("null priority", Form::Expression(Self::no_operation)),
        ("assert", Form::Expression(Self::assertion)),
        ("noncritical trying progress inside", Form::Instruction(Self::section_operation)),
        ("atomic critical invariant possible terminates", Form::Expression(Self::misplaced_word)),
        ("wait initialsem", Form::Instruction(Self::semaphore_operation)),
        ("signal", Form::Expression(Self::signal)),
        ("tagged_wait tagged_signal", Form::Instruction(Self::tagged_operation)),
        ("waitc signalc broadcast empty", Form::Instruction(Self::condition_operation)),
        (
            "test_and_set swap compare_and_swap fetch_and_add",
            Form::Instruction(Self::hardware_operation),
        ),
        ("disable_interrupts enable_interrupts", Form::Instruction(Self::interrupt_operation)),
        ("send receive", Form::Statement(Self::lone_message)),
        ("self", Form::Instruction(Self::own_identity)),
        ("sleep clock", Form::Instruction(Self::timer_operation)),
        (
            "stringcopy stringconcat stringcompare stringlength sprintf sscanf",
            Form::Expression(Self::string_routine),
        ),
        ("which_proc suspend revive exit", Form::Instruction(Self::control)),
        ("create changecolor makevisible moveto moveby", Form::Expression(Self::draw)),
        ("postnote readnote readnoteeq removenote removenoteeq", Form::Statement(Self::linda)),
        ("int bits", Form::Expression(Self::set_conversion)),
    ];

    fn routine_forms() -> impl Iterator<Item = (&'static str, Form<'a>)> {
        Self::ROUTINES.iter().flat_map(|&(names, form)| names.split(' ').map(move |it| (it, form)))
    }

    fn form_of(name: &str) -> Option<Form<'a>> {
        Self::routine_forms().find(|it| it.0 == name).map(|it| it.1)
    }

    /// None after an error. A statement gives no code, since a value is all that it can be mistaken for here.
    pub(super) fn builtin(&mut self, name: &str, call: &Designator) -> Option<Value> {
        match Self::form_of(name) {
            Some(Form::Expression(lower)) => lower(self, name, call),
            Some(Form::Instruction(lower)) => {
                let (mut code, op, ty) = lower(self, name, call)?;
                code.push(Item::sync(op, call.span));
                Some(Value { ty, code })
            }
            Some(Form::Statement(_)) => Some(Value::nothing(Vec::new())),
            None => self.library_call(name, call).map(Value::nothing),
        }
    }

    /// None unless the routine can only be a statement.
    pub(super) fn builtin_statement(&mut self, name: &str, call: &Designator) -> Option<Kind> {
        let Form::Statement(lower) = Self::form_of(name)? else { return None };
        Some(lower(self, name, call).unwrap_or(Kind::Block(Vec::new())))
    }
}

const ALIASES: &[(&str, &str)] = &[
    ("p", "wait"),
    ("v", "signal"),
    ("swait", "wait"),
    ("ssignal", "signal"),
    ("initial", "initialsem"),
    ("delay", "waitc"),
    ("resume", "signalc"),
];

/// Every predeclared name. A program may declare any of them anew.
pub fn builtin_names() -> impl Iterator<Item = &'static str> {
    let types = TYPES.iter().map(|ty| ty.0);
    let constants = CONSTANTS.iter().map(|constant| constant.0);
    types
        .chain(constants)
        .chain(Resolver::routine_forms().map(|routine| routine.0))
        .chain(ALIASES.iter().map(|alias| alias.0))
}

/// A built-in's main spelling and meaning.
pub fn find(key: &str) -> Option<(&'static str, Symbol)> {
    let key = ALIASES.iter().find(|alias| alias.0 == key).map_or(key, |alias| alias.1);
    let ty = || TYPES.iter().find(|ty| ty.0 == key).map(|&(name, ty)| (name, Symbol::Type(ty)));
    let constant = || {
        CONSTANTS
            .iter()
            .find(|it| it.0 == key)
            .map(|&(name, ty, value)| (name, Symbol::Constant(ty, value.into())))
    };
    Resolver::routine_forms()
        .find(|routine| routine.0 == key)
        .map(|(name, _)| (name, Symbol::Builtin(name)))
        .or_else(ty)
        .or_else(constant)
}
