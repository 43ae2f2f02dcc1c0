//! Declarations and types.

use super::{Writer, closer};
use crate::Span;
use crate::syntax::ast::*;

/// What a declaration belongs to.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Program,
    Module,
    Routine,
}

impl Writer<'_> {
    pub(super) fn program(&mut self, block: &Block) {
        self.declarations(&block.declarations, Owner::Program);
        self.enter(block, false);
        self.comments_before(block.begin);
        self.blank_line();
        self.new_line();
        self.put("int main() ");
        self.braced(block.end, |it| it.statements(&block.body));
        self.comments_before(Span { start: u32::MAX, end: u32::MAX });
    }

    fn enter(&mut self, block: &Block, is_atomic: bool) {
        (self.block, self.is_atomic) = (block.begin.to(block.end), is_atomic);
    }

    /// Starts the line of a declaration, which in Pascal has words before its name.
    fn start_declaration(&mut self, name: Span) {
        let before = self.text.get(..name.start as usize).unwrap_or_default();
        let mut start = before.len();
        for _ in 0..3 {
            let code = before[..start].trim_end();
            let word = self.word_before(start);
            let leads =
                "const type var procedure function process monitor resource atomic daemon guarded";
            let is_comment = self.comments.last().is_some_and(|it| it.end as usize == code.len());
            if is_comment || !leads.split(' ').any(|lead| lead.eq_ignore_ascii_case(word)) {
                break;
            }
            start = code.len() - word.len();
        }
        self.comments_before(name);
        self.start_after_gap(Span::new(start, start));
    }

    fn declarations(&mut self, declarations: &[Declaration], owner: Owner) {
        for declaration in declarations {
            match (declaration, declaration.names().first()) {
                (Declaration::Claim(claim), _) => self.start(claim.word.span),
                (Declaration::Routine(_), Some(name)) if owner == Owner::Routine => {
                    self.refuse(name.span)
                }
                (_, name) => self.start_declaration(name.map_or(Span::default(), |it| it.span)),
            }
            match declaration {
                Declaration::Constant(name, value) => {
                    self.put(&format!("const {}{} = ", self.type_of(value), self.name(name)));
                    self.put_value(value);
                    self.put(";");
                }
                Declaration::Type(name, ty) => self.type_declaration(name, ty),
                Declaration::Variables(variables) => {
                    let names = variables.names.iter().map(|name| name.span);
                    if owner == Owner::Routine {
                        self.facts.locals.extend(names);
                    } else if owner == Owner::Module || variables.shared {
                        self.facts.guarded.extend(names);
                    }
                    self.variables(variables);
                }
                Declaration::Routine(routine) => self.routine(routine),
                Declaration::Module(module) => self.module(module),
                Declaration::Claim(claim) => self.claim(claim),
            }
        }
    }

    /// A constant that is not plainly of some type takes that of its value.
    fn type_of(&self, constant: &Expression) -> &'static str {
        let typed = self.slice(constant.span).to_lowercase();
        match &constant.kind {
            ExpressionKind::Integer(_) => "int ",
            ExpressionKind::Real(_) => "double ",
            ExpressionKind::Text(text) if text.chars().count() == 1 => "char ",
            ExpressionKind::Text(_) => "char *",
            ExpressionKind::Signed { operand, .. } => self.type_of(operand),
            _ if typed == "true" || typed == "false" => "bool ",
            _ => "auto ",
        }
    }

    fn type_declaration(&mut self, name: &Name, ty: &Type) {
        self.note_scalar(std::slice::from_ref(name), ty);
        if let Some(size) = self.size(ty) {
            self.sizes.insert(name.span, size);
        }
        if self.is_range(ty) {
            self.ranges.insert(name.span);
        }
        let (name, (base, sizes)) = (self.name(name), self.ty(ty));
        match base.split_once(" {").filter(|_| sizes.is_empty() && base.ends_with('}')) {
            Some((word, members)) => self.put(&format!("{word} {name} {{{members};")),
            None => self.put(&format!("typedef {base} {name}{sizes};")),
        }
    }

    /// Notes, and gives, the type of C that can count through the values of `ty`.
    fn note_scalar(&mut self, names: &[Name], ty: &Type) -> &'static str {
        let scalar = match &ty.kind {
            TypeKind::Named(name) => match (self.declaration_of(name), name.key.as_str()) {
                (Some(declaration), _) => self.scalars.get(&declaration).copied().unwrap_or("int"),
                (None, "char") => "char",
                (None, "boolean") => "bool",
                _ => "int",
            },
            TypeKind::Range(low, _) if self.type_of(low) == "char " => "char",
            _ => "int",
        };
        self.scalars.extend(names.iter().map(|name| (name.span, scalar)));
        scalar
    }

    fn is_range(&self, ty: &Type) -> bool {
        match &ty.kind {
            TypeKind::Named(name) => {
                self.declaration_of(name).is_some_and(|it| self.ranges.contains(&it))
            }
            kind => matches!(kind, TypeKind::Range(..)),
        }
    }

    fn variables(&mut self, variables: &Variables) {
        let (mut base, sizes) = self.ty(&variables.ty);
        let scalar = self.note_scalar(&variables.names, &variables.ty);
        // C's `for` steps past its last value, so its counter cannot be confined to a range.
        if self.is_range(&variables.ty)
            && variables.names.iter().any(|it| self.counters.contains(&it.span))
        {
            base = scalar.to_owned();
        }
        self.put(&format!("{}{base} ", if variables.shared { "shared " } else { "" }));
        for (at, name) in variables.names.iter().enumerate() {
            self.put(&format!("{}{}{sizes}", if at > 0 { ", " } else { "" }, self.name(name)));
            if let Some(initial) = &variables.initial {
                self.put(" = ");
                self.put_value(initial);
            }
        }
        self.put(";");
    }

    /// What goes before a name of this type, and what goes after it.
    fn ty(&mut self, ty: &Type) -> (String, String) {
        let base = match &ty.kind {
            TypeKind::Named(name) => self.any_name(name),
            TypeKind::Range(low, high) => {
                let base = if self.type_of(low) == "char " { "char" } else { "int" };
                format!("{base}<{}..{}>", self.sum(low), self.sum(high))
            }
            TypeKind::Enumeration(values) => {
                let values: Vec<_> = values.iter().map(|value| self.name(value)).collect();
                format!("enum {{ {} }}", values.join(", "))
            }
            TypeKind::Array(indices, element) => {
                let sizes: Option<String> = indices.iter().map(|index| self.size(index)).collect();
                if sizes.is_none() {
                    self.refuse(ty.span);
                }
                let (base, inner) = self.ty(element);
                return (base, sizes.unwrap_or_default() + &inner);
            }
            TypeKind::Record(groups) => {
                let fields: String =
                    groups.iter().map(|(names, ty)| self.fields(names, ty)).collect();
                format!("struct {{ {fields}}}")
            }
            TypeKind::String(length) => format!("string[{}]", self.value(length)),
            TypeKind::Channel(item) => format!("channel<{}>", self.simple_type(item)),
            TypeKind::Mailbox { .. } => self.mailbox("mailbox", ty),
            _ => {
                self.refuse(ty.span);
                String::new()
            }
        };
        (base, String::new())
    }

    fn fields(&mut self, names: &[Name], ty: &Type) -> String {
        let (base, sizes) = self.ty(ty);
        let names: Vec<_> = names.iter().map(|name| self.member(name) + &sizes).collect();
        format!("{base} {}; ", names.join(", "))
    }

    fn simple_type(&mut self, ty: &Type) -> String {
        let (base, sizes) = self.ty(ty);
        if !sizes.is_empty() {
            self.refuse(ty.span);
        }
        base
    }

    fn mailbox(&mut self, word: &str, ty: &Type) -> String {
        let TypeKind::Mailbox { capacity, losses, item } = &ty.kind else { return String::new() };
        let losses = losses.as_ref().map(|losses| format!(", lossy {}", self.value(losses)));
        let (item, capacity) = (self.simple_type(item), self.value(capacity));
        format!("{word}<{item}, {capacity}{}>", losses.unwrap_or_default())
    }

    /// The brackets of an array that this type indexes.
    fn size(&mut self, index: &Type) -> Option<String> {
        Some(match &index.kind {
            TypeKind::Enumeration(values) => format!("[{}]", values.len()),
            TypeKind::Named(name) => match self.declaration_of(name) {
                Some(declaration) => self.sizes.get(&declaration)?.clone(),
                None => (name.key == "boolean").then(|| "[2]".to_owned())?,
            },
            TypeKind::Range(low, high) => {
                let (low, high) = (self.value(low), self.value(high));
                match (low.as_str(), high.strip_suffix(" - 1"), high.parse::<i64>()) {
                    ("0", Some(count), _) => format!("[{count}]"),
                    ("0", _, Ok(last)) => format!("[{}]", last + 1),
                    _ => format!("[{low}..{high}]"),
                }
            }
            _ => return None,
        })
    }

    pub(super) fn heading(&mut self, name: String, parameters: &[Parameter]) -> String {
        let mut written = Vec::new();
        for Parameter { names, by_reference, ty, .. } in parameters {
            let (base, sizes) = self.ty(ty);
            self.note_scalar(names, ty);
            // C never copies an array that is written out as a parameter.
            if !by_reference && !sizes.is_empty() {
                self.refuse(ty.span);
            }
            let mark = if *by_reference && sizes.is_empty() { "&" } else { "" };
            written.extend(names.iter().map(|it| format!("{base} {mark}{}{sizes}", self.name(it))));
        }
        format!("{name}({})", written.join(", "))
    }

    fn routine(&mut self, routine: &Routine) {
        let declaration = self.declaration_of(&routine.name).unwrap_or(routine.name.span);
        let word = match (routine.kind, &routine.result) {
            (RoutineKind::Process, _) => "process".to_owned(),
            (RoutineKind::ProcessType, _) => "process type".to_owned(),
            (_, Some(result)) => self.simple_type(result),
            (_, None) => "void".to_owned(),
        };
        if routine.kind == RoutineKind::Function {
            self.functions.insert(declaration);
        }
        let marks = [routine.atomic.map(|_| "atomic "), routine.daemon.map(|_| "daemon ")];
        let heading = self.heading(self.name(&routine.name), &routine.parameters);
        self.put(&format!("{}{word} {heading}", marks.into_iter().flatten().collect::<String>()));
        self.guard(routine.guard.as_ref());
        let Some(block) = &routine.block else {
            if routine.entries.is_empty() && routine.inbox.is_none() {
                return self.put(";");
            }
            self.put(" provides ");
            return self.braced(closer(routine.name.span, 0), |it| it.interface(routine));
        };
        self.put(" ");
        self.braced(block.end, |it| {
            it.interface(routine);
            it.declarations(&block.declarations, Owner::Routine);
            it.enter(block, routine.atomic.is_some());
            match routine.kind {
                RoutineKind::Function => it.function_body(declaration, &word, &block.body),
                _ => it.statements(&block.body),
            }
        });
    }

    fn interface(&mut self, routine: &Routine) {
        for entry in &routine.entries {
            self.start(entry.name.span);
            let name = self.member(&entry.name);
            let heading = self.heading(name, &entry.parameters);
            self.put(&format!("entry {heading};"));
        }
        if let Some(inbox) = &routine.inbox {
            self.start(inbox.span);
            let inbox = self.mailbox("inbox", inbox);
            self.put(&(inbox + ";"));
        }
    }

    fn module(&mut self, Module { is_resource, name, exports, block }: &Module) {
        let word = if *is_resource { "resource" } else { "monitor" };
        self.put(&format!("{word} {} ", self.name(name)));
        self.braced(block.end, |it| {
            if let Some(exports @ [first, ..]) = exports.as_deref() {
                it.start(first.span);
                let names: Vec<_> = exports.iter().map(|name| it.name(name)).collect();
                it.put(&format!("export {};", names.join(", ")));
            }
            it.declarations(&block.declarations, Owner::Module);
            it.enter(block, false);
            if block.begin != block.end {
                it.start(block.begin);
                it.put("init ");
                it.braced(block.end, |it| it.statements(&block.body));
            }
        });
    }
}
