//! Syntax tree to resolved program: binds names, checks types and lays out memory.

mod baci;
mod bitsets;
mod builtins;
mod c;
mod calls;
mod claims;
mod cobegin;
mod communication;
mod declarations;
mod expressions;
mod guarded;
mod labels;
mod modules;
mod outline;
mod places;
mod primitives;
mod routines;
mod scope;
mod standard;
mod statements;
mod strings;
mod suggest;
pub(crate) mod tree;
mod types;

pub use builtins::builtin_names;
pub(crate) use c::c_spelling;
pub use c::{c_builtin_names, c_meaning};
pub(crate) use expressions::binary;
pub use outline::*;

use crate::diagnostic::Diagnostics;
use crate::dialect::Rules;
use crate::pcode::{self, RoutineId, Tables, TypeId, Types, Variable, VariableId};
use crate::syntax::ast;
use crate::{Diagnostic, Message, Settings, Source, Span, limits, message};
use routines::Signature;
use scope::Scope;
use std::collections::HashMap;
use tree::{Body, Place, Resolved};

pub(crate) fn resolve(
    program: &ast::Program,
    source: &Source,
    settings: Settings,
    diagnostics: &mut Diagnostics,
) -> (Resolved, Outline) {
    let mut resolver = Resolver {
        source,
        settings,
        diagnostics,
        tables: Tables {
            types: Types::new(),
            texts: Vec::new(),
            variables: Vec::new(),
            globals: Vec::new(),
            initial_memory: vec![0; pcode::reserved::COUNT as usize],
            routines: Vec::new(),
            modules: Vec::new(),
            claims: Vec::new(),
            watched: Vec::new(),
            terminates: None,
        },
        bodies: Vec::new(),
        signatures: Vec::new(),
        modules: Vec::new(),
        scopes: vec![Scope::default()],
        horizon: usize::MAX,
        context: Context::default(),
        outline: Outline::default(),
        default_section: None,
        board: None,
        has_inboxes: false,
        traits: pcode::Traits::default(),
        members: HashMap::new(),
        top_level_names: HashMap::new(),
        fixed: c::Fixed::default(),
    };
    resolver.program(&program.block);
    resolver.outline.blocks.extend(&program.extents);
    let Resolver { tables, bodies, traits, outline, .. } = resolver;
    (Resolved { tables, bodies, traits }, outline)
}

struct Resolver<'a> {
    source: &'a Source,
    settings: Settings,
    diagnostics: &'a mut Diagnostics,
    tables: Tables,
    bodies: Vec<Body>,
    signatures: Vec<Signature>,
    modules: Vec<modules::Module>,
    /// Outermost first.
    scopes: Vec<Scope>,
    /// Top-level names from this number on were declared after the code in hand.
    horizon: usize,
    context: Context,
    outline: Outline,
    /// The section of a `critical` that names none.
    default_section: Option<VariableId>,
    /// Linda's notes.
    board: Option<VariableId>,
    has_inboxes: bool,
    traits: pcode::Traits,
    /// The position of each field of a record and each entry of a process, by its name in lower case.
    members: HashMap<TypeId, HashMap<String, usize>>,
    /// Those declared so far, and those yet to come.
    top_level_names: HashMap<String, Span>,
    fixed: c::Fixed,
}

/// Where the code in hand stands.
#[derive(Default)]
struct Context {
    routine: RoutineId,
    /// The monitor or resource around it.
    module: Option<u32>,
    /// The shared variables whose regions are around it.
    regions: Vec<u32>,
    in_claim: bool,
    /// It is inside a `cobegin` of Pascal-FC, where naming a process starts it.
    activating: bool,
    labels: labels::Labels,
    exits: c::Exits,
}

impl Resolver<'_> {
    fn error(&mut self, span: Span, message: Message) -> &mut Diagnostic {
        self.diagnostics.error(span, message)
    }

    /// The source as it was typed.
    fn text(&self, span: Span) -> String {
        self.source.slice(span).to_owned()
    }

    fn rules(&self) -> Rules {
        self.settings.dialect.rules()
    }

    fn types(&self) -> &Types {
        &self.tables.types
    }

    fn describe(&self, ty: TypeId) -> Message {
        self.types().describe(ty)
    }

    fn note_use(&mut self, word: &'static str, span: Span) {
        self.outline.uses.push(Use { word, span });
    }

    fn variable(&self, id: VariableId) -> &Variable {
        &self.tables.variables[id as usize]
    }

    fn field(&self, ty: TypeId, key: &str) -> Option<(usize, &pcode::Field)> {
        let position = *self.members.get(&ty)?.get(key)?;
        Some((position, self.types().fields(ty).get(position)?))
    }

    fn whole(&self, variable: VariableId, span: Span) -> Place {
        Place { variable, offset: 0, indexing: Vec::new(), ty: self.variable(variable).ty, span }
    }

    /// Sets aside memory: in the current routine's frame if `local`, else among the globals.
    fn allocate(&mut self, name: String, span: Span, ty: TypeId, local: bool) -> VariableId {
        let routine = local.then_some(self.context.routine);
        let globals = self.tables.initial_memory.len();
        let locals = routine
            .map_or(0, |routine| self.tables.routines[routine as usize].local_cells as usize);
        let mut size = self.types().size(ty) as usize;
        let mut ty = ty;
        // The hidden cells are not the program's to count.
        if (globals + locals).saturating_add(size)
            > limits::MEMORY_CELLS + pcode::reserved::COUNT as usize
        {
            self.error(span, message!("too-much-memory", limit = limits::MEMORY_CELLS));
            (ty, size) = (TypeId::UNKNOWN, 1);
        }
        let id = self.tables.variables.len() as VariableId;
        let offset = match routine {
            Some(routine) => {
                let routine = &mut self.tables.routines[routine as usize];
                routine.local_cells += size as u32;
                routine.variables.push(id);
                pcode::frame::HEADER + locals
            }
            None => {
                self.tables.initial_memory.resize(globals + size, 0);
                self.tables.globals.push(id);
                globals
            }
        };
        let variable = Variable {
            name,
            span,
            ty,
            routine,
            offset: offset as i32,
            by_reference: false,
            is_constant: false,
            is_mains_own: false,
            module: None,
        };
        self.tables.variables.push(variable);
        id
    }

    fn temporary(&mut self, ty: TypeId, span: Span) -> Place {
        let variable = self.allocate(String::new(), span, ty, true);
        self.whole(variable, span)
    }
}
