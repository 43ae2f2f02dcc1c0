//! Tells a program's dialect: from its content first, and from its file's extension second.

use super::ast::{self, Declaration, RoutineKind, Statement, StatementKind, Type, TypeKind};
use super::lexer::{self, Kind, Token};
use super::{directives, parser};
use crate::Dialect;
use crate::diagnostic::Diagnostics;
use std::collections::HashSet;

/// Words that BACI has and Pascal-FC lacks.
const BACI_WORDS: &str = "binarysem initialsem waitc signalc which_proc suspend revive string nbread \
    postnote readnote removenote stringcopy sprintf create";
/// Words that neither has.
const OWN_WORDS: &str = "assert atomic critical noncritical trying progress invariant possible \
    terminates section daemon mailbox inbox region taggedsem send receive broadcast swait ssignal \
    test_and_set swap compare_and_swap fetch_and_add disable_interrupts goto";
/// Words that Pascal-FC has and BACI lacks.
const PASCAL_FC_WORDS: &str = "initial delay resume export resource channel entry accept select \
    provides forever null sleep clock priority";

fn has_extension(file: &str, extensions: &[&str]) -> bool {
    let extension = file.rsplit_once('.').map_or("", |(_, extension)| extension);
    extensions.iter().any(|it| it.eq_ignore_ascii_case(extension))
}

/// The dialect that a Pascal directive asks for.
pub fn directed_dialect(text: &str) -> Option<Dialect> {
    if !text.contains('$') {
        return None;
    }
    let unheard = &mut Diagnostics::default();
    let comments = lexer::lex(text, Dialect::Pascal, unheard).comments;
    directives::read(text, &comments, unheard).0.dialect
}

pub fn guess_c(text: &str, file: &str) -> bool {
    super::c::looks_like_c(text).unwrap_or_else(|| has_extension(file, &["cm", "c", "cpp"]))
}

pub fn guess_pascal(text: &str, file: &str) -> Dialect {
    let unheard = &mut Diagnostics::default();
    let tokens = lexer::lex(text, Dialect::PascalFc, unheard).tokens;
    let built_in = undeclared_words(&tokens);
    let uses = |words: &str| words.split(' ').any(|word| built_in.contains(word));
    let spelling = |token: &Token| &text[token.span.range()];
    let is_process_type = |pair: &[Token]| {
        spelling(&pair[0]).eq_ignore_ascii_case("process") && pair[1].kind == Kind::Fixed("type")
    };
    let is_based =
        |token: &Token| matches!(token.kind, Kind::Integer(_)) && spelling(token).contains('#');
    let is_foreign = |token: &Token| {
        ["\"", "0x", "0X"].iter().any(|start| spelling(token).starts_with(start))
            || spelling(token).eq_ignore_ascii_case("parbegin")
    };
    let named = has_extension(file, &["pfc"]);
    let looks_it = (uses("process") && uses(PASCAL_FC_WORDS))
        || uses("bitset")
        || tokens.windows(2).any(is_process_type)
        || tokens.iter().any(is_based);
    let has_heading = tokens[0].kind == Kind::Fixed("program");
    let is_ours = uses(OWN_WORDS) || !has_heading;
    let is_baci = uses(BACI_WORDS) || tokens.iter().any(is_foreign);
    if !(named || (looks_it && !is_ours)) {
        return Dialect::Pascal;
    }
    let block = parser::parse(text, tokens, unheard).block;
    let is_baci = is_baci || block.declarations.iter().any(has_initialiser);
    let mut survey = Survey { processes: processes(&block), named, loses_concurrency: false };
    survey.block(&block);
    if survey.loses_concurrency || (is_baci && !(named && looks_it)) {
        Dialect::Pascal
    } else {
        Dialect::PascalFc
    }
}

/// The words that the program uses, and does not seem to declare.
fn undeclared_words(tokens: &[Token]) -> HashSet<&str> {
    fn word(token: &Token) -> Option<&str> {
        if let Kind::Word(word) = &token.kind { Some(word) } else { None }
    }
    let mut words: HashSet<_> = tokens.iter().filter_map(word).collect();
    for window in tokens.windows(3) {
        let is_routine =
            matches!(window[0].kind, Kind::Fixed("procedure" | "function" | "program"))
                || matches!(word(&window[0]), Some("process" | "monitor" | "entry"));
        let is_data = matches!(window[2].kind, Kind::Fixed(":" | "," | "=" | ":="))
            && !matches!(window[0].kind, Kind::Fixed(":" | "of"));
        if let Some(declared) = word(&window[1]).filter(|_| is_routine || is_data) {
            words.remove(declared);
        }
    }
    words
}

fn has_initialiser(declaration: &Declaration) -> bool {
    matches!(declaration, Declaration::Variables(variables) if variables.initial.is_some())
}

/// The names of the processes, of their types, and of the variables that hold them.
fn processes(block: &ast::Block) -> HashSet<&str> {
    fn holds_processes(ty: &Type, known: &HashSet<&str>) -> bool {
        match &ty.kind {
            TypeKind::Named(name) => known.contains(name.key.as_str()),
            TypeKind::Array(_, element) => holds_processes(element, known),
            _ => false,
        }
    }
    let mut known = HashSet::new();
    for declaration in &block.declarations {
        let is_process = match declaration {
            Declaration::Routine(it) => {
                matches!(it.kind, RoutineKind::Process | RoutineKind::ProcessType)
            }
            Declaration::Type(_, ty) => holds_processes(ty, &known),
            Declaration::Variables(variables) => holds_processes(&variables.ty, &known),
            _ => false,
        };
        known.extend(declaration.names().iter().filter(|_| is_process).map(|it| it.key.as_str()));
    }
    known
}

/// Looks for a `cobegin` with statements that Pascal-FC would run one after another.
struct Survey<'a> {
    processes: HashSet<&'a str>,
    /// The file's name says Pascal-FC, so one process in each `cobegin` is evidence enough.
    named: bool,
    loses_concurrency: bool,
}

impl Survey<'_> {
    fn block(&mut self, block: &ast::Block) {
        for declaration in &block.declarations {
            match declaration {
                Declaration::Routine(routine) => routine.block.iter().for_each(|it| self.block(it)),
                Declaration::Module(module) => self.block(&module.block),
                _ => {}
            }
        }
        block.body.iter().for_each(|statement| _ = self.starts_process(statement));
    }

    fn starts_process(&mut self, statement: &Statement) -> bool {
        let parts = statement.parts();
        let starting = parts.iter().filter(|part| self.starts_process(part)).count();
        match &statement.kind {
            StatementKind::Call(call) => {
                self.processes.contains(call.name.key.as_str())
                    && !matches!(call.selectors.last(), Some(ast::Selector::Field(_)))
            }
            StatementKind::Cobegin { .. } => {
                self.loses_concurrency |= starting == 0 || (starting < parts.len() && !self.named);
                false
            }
            _ => starting > 0,
        }
    }
}
