//! The program, and the sections that declare things.

use super::Parser;
use crate::message;
use crate::syntax::ast::*;
use crate::syntax::lexer::Kind;

const SECTION_STARTS: &[&str] =
    &["const", "type", "var", "procedure", "function", "begin", "program"];

/// The words that may be misspelt where a declaration starts.
const DECLARING_WORDS: &[&str] = &[
    "procedure",
    "function",
    "process",
    "monitor",
    "resource",
    "program",
    "begin",
    "const",
    "type",
    "var",
];

#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Program,
    Routine,
    Module,
}

impl Parser<'_> {
    pub(super) fn program(mut self) -> Program {
        // BACI lets declarations come before the heading, which is where an include puts them.
        let mut declarations = self.declarations();
        if self.eat("program") {
            self.name();
            if self.eat("(") {
                self.separated(",", Self::name);
                self.expect(")");
            }
            self.expect(";");
        }
        let mut block = self.block(Owner::Program);
        declarations.append(&mut block.declarations);
        block.declarations = declarations;
        if self.is(";") && self.token(1).kind == Kind::End {
            self.correct(".");
        } else if !self.is(".") && !self.at_end() {
            self.misaligned.take_if(|(span, _)| *span == block.end);
            self.unbalanced(|parser| parser.error(block.end, message!("main-block-ends-early")));
        } else if self.expect(".") && !self.at_end() {
            // Old files often end in notes, but code that is cut off would be a different program.
            let message = message!("text-after-end");
            if self.tokens[self.at..].iter().any(|token| token.kind == Kind::Fixed("end")) {
                self.error(self.span(), message);
            } else {
                self.diagnostics.warning(self.tokens[self.at].span, message);
            }
        }
        Program { block, extents: Vec::new() }
    }

    /// Declarations and a body. A module may leave out its `begin`.
    fn block(&mut self, owner: Owner) -> Block {
        let mut declarations = self.declarations();
        while !self.is("begin") {
            if !(owner == Owner::Module && self.is("end")) {
                let is_like_c = self.is_name(0)
                    && self.is_name(1)
                    && [";", "=", ":=", ","].contains(&self.spelling(2));
                let [ty, name] = [0, 1].map(|ahead| &self.text[self.token(ahead).span.range()]);
                let hint = is_like_c.then(|| message!("declaration-hint", name = name, ty = ty));
                self.unbalanced(|parser| {
                    let error = parser.expected(message!("a-declaration-or-begin"))?;
                    error.hint = hint.or(error.hint.take());
                    Some(error)
                });
            }
            self.eat("program");
            self.skip_to(&[SECTION_STARTS, &["end"]].concat());
            let closes = self.is("end") && (owner != Owner::Program || self.spelling(1) == ".");
            if closes || self.at_end() {
                self.quiet_until = self.quiet_until.max(self.at + 1);
                let end = self.bump();
                return Block { declarations, body: Vec::new(), begin: end, end };
            }
            self.eat("end");
            declarations.extend(self.declarations());
        }
        let begin = self.bump();
        self.misaligned = None;
        let body = self.statements();
        let end = self.close("end", begin);
        Block { declarations, body, begin, end }
    }

    fn mend_declaring_word(&mut self) {
        if self.starts_statement(1) && !self.starts_claim() {
            self.mend_spelling(DECLARING_WORDS);
        }
    }

    fn declarations(&mut self) -> Vec<Declaration> {
        let mut declarations = Vec::new();
        loop {
            self.mend_declaring_word();
            if self.eat("const") {
                self.section(&mut declarations, |parser| {
                    let name = parser.name();
                    parser.expect_correcting("=", &[":=", ":"]);
                    Declaration::Constant(name, parser.expression())
                });
            } else if self.eat("type") {
                self.section(&mut declarations, |parser| {
                    let name = parser.name();
                    parser.expect_correcting("=", &[":=", ":"]);
                    Declaration::Type(name, parser.ty())
                });
            } else if self.eat("var") {
                self.section(&mut declarations, Self::variables);
            } else if self.starts_routine() {
                declarations
                    .extend(self.nested(|parser| Declaration::Routine(Box::new(parser.routine()))));
            } else if self.is_any(&["monitor", "resource"]) && self.is_name(1) {
                declarations
                    .extend(self.nested(|parser| Declaration::Module(Box::new(parser.module()))));
            } else if self.starts_labels() {
                self.bump();
                // A label is known from the statement that bears it, so declaring it is optional.
                self.separated(",", Self::label);
                self.expect(";");
            } else if self.starts_claim() {
                declarations.push(Declaration::Claim(self.claim()));
                self.expect(";");
            } else if self.is_name(0) && [":", ","].contains(&self.spelling(1)) {
                let first = self.text[self.span().range()].to_owned();
                if let Some(error) = self.error(self.span(), message!("missing-var")) {
                    error.fix(format!("var {first}"));
                }
                self.section(&mut declarations, Self::variables);
            } else if !self.eat(";") {
                return declarations;
            }
        }
    }

    fn section(&mut self, declarations: &mut Vec<Declaration>, item: fn(&mut Self) -> Declaration) {
        loop {
            declarations.push(item(self));
            if !self.expect(";") && !self.token(0).starts_line {
                self.skip_to(&[SECTION_STARTS, &[";"]].concat());
                self.eat(";");
            }
            self.mend_declaring_word();
            let other_section =
                self.starts_routine() || self.starts_labels() || self.starts_claim();
            // Two names in a row are a monitor's heading, or else a declaration in another language.
            let two_names =
                self.is_name(1) && self.spelling(1) != "at" && !self.token(1).starts_line;
            let module = two_names || (self.is_any(&["monitor", "resource"]) && self.is_name(1));
            if !self.is_name(0)
                || other_section
                || module
                || [":=", "(", "["].contains(&self.spelling(1))
            {
                return;
            }
        }
    }

    fn variables(&mut self) -> Declaration {
        let names = self.separated(",", Self::mapped_name);
        self.expect_correcting(":", &["=", ":="]);
        let shared = self.is("shared")
            && (self.is_name(1) || ["record", "array"].contains(&self.spelling(1)));
        if shared {
            self.bump();
        }
        let ty = self.ty();
        if self.is("(") && !self.token(0).starts_line {
            if let Some(error) = self.expected(message!("a-token", token = ";")) {
                error.hint(message!("initialiser-hint"));
            }
            self.expression();
        }
        let initial = (self.eat(":=") || self.eat("=")).then(|| self.expression());
        Declaration::Variables(Variables { names, shared, ty, initial, storage: Storage::Plain })
    }

    fn starts_labels(&self) -> bool {
        self.is("label") && (self.is_name(1) || matches!(self.token(1).kind, Kind::Integer(_)))
    }

    pub(super) fn label(&mut self) -> Name {
        match self.token(0).kind {
            Kind::Integer(number) => Name { key: number.to_string(), span: self.bump() },
            _ => self.name(),
        }
    }

    fn starts_claim(&self) -> bool {
        (self.is("terminates") && self.spelling(1) == ";")
            || (self.is_any(&["invariant", "possible"]) && self.starts_expression(1))
    }

    pub(super) fn claim(&mut self) -> Claim {
        let word = self.name();
        let condition = (word.key != "terminates").then(|| self.expression());
        Claim { word, condition }
    }

    fn starts_routine(&self) -> bool {
        let at = usize::from(self.is_any(&["atomic", "guarded", "daemon"]));
        match self.spelling(at) {
            "procedure" | "function" => true,
            "process" => self.is_name(at + 1) || self.spelling(at + 1) == "type",
            _ => false,
        }
    }

    fn routine(&mut self) -> Routine {
        let atomic = self.is("atomic").then(|| self.bump());
        let daemon = self.is("daemon").then(|| self.bump());
        let guarded = self.is("guarded").then(|| self.bump());
        let kind = match (self.spelling(0), self.spelling(1)) {
            ("function", _) => RoutineKind::Function,
            ("process", "type") => RoutineKind::ProcessType,
            ("process", _) => RoutineKind::Process,
            _ => RoutineKind::Procedure,
        };
        self.bump();
        if kind == RoutineKind::ProcessType {
            self.bump();
        }
        let name = self.name();
        let parameters = self.parameters();
        let result = self.eat(":").then(|| self.ty());
        let guard = self.eat("when").then(|| self.expression());
        let provides = self.eat("provides");
        if !provides {
            self.expect(";");
        }
        let (entries, inbox) = self.process_interface();
        let block = if provides {
            self.expect("end");
            None
        } else {
            (!self.eat("forward")).then(|| self.block(Owner::Routine))
        };
        self.expect_correcting(";", &["."]);
        Routine {
            kind,
            name,
            atomic,
            daemon,
            guarded,
            parameters,
            result,
            guard,
            entries,
            inbox,
            block,
        }
    }

    fn process_interface(&mut self) -> (Vec<Entry>, Option<Type>) {
        let (mut entries, mut inbox) = (Vec::new(), None);
        loop {
            if self.is("entry") && self.is_name(1) {
                self.bump();
                entries.push(self.entry());
                self.skip_mapping();
            } else if self.is("inbox") && inbox.is_none() && ["[", "of"].contains(&self.spelling(1))
            {
                let start = self.span();
                inbox = Some(Type { kind: self.mailbox(), span: self.since(start) });
            } else {
                return (entries, inbox);
            }
            self.expect(";");
        }
    }

    pub(super) fn entry(&mut self) -> Entry {
        Entry { name: self.name(), parameters: self.parameters() }
    }

    fn parameters(&mut self) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        if !self.eat("(") || self.eat(")") {
            return parameters;
        }
        loop {
            let by_reference = self.eat("var");
            let names = self.separated(",", Self::name);
            self.expect(":");
            parameters.push(Parameter { names, by_reference, is_const: false, ty: self.ty() });
            if self.is(",") {
                self.correct(";");
            } else if !self.eat(";") {
                break;
            }
        }
        if !self.expect(")") {
            self.skip_to(&[SECTION_STARTS, &[")"]].concat());
            self.eat(")");
        }
        parameters
    }

    fn module(&mut self) -> Module {
        let is_resource = self.is("resource");
        self.bump();
        let name = self.name();
        self.expect(";");
        let mut exports: Option<Vec<Name>> = None;
        while self.eat("export") {
            exports.get_or_insert_default().extend(self.separated(",", Self::name));
            self.expect(";");
        }
        let block = self.block(Owner::Module);
        self.expect_correcting(";", &["."]);
        Module { is_resource, name, exports, block }
    }
}
