//! The concurrent statements. Their words are not reserved: each is told from a name of the same
//! spelling by what follows it.

use super::{CParser, by_one};
use crate::message;
use crate::syntax::ast::*;

/// Those that a name may follow without that being a declaration.
pub const LEADING_WORDS: &[&str] = &[
    "atomic",
    "critical",
    "daemon",
    "region",
    "requeue",
    "accept",
    "select",
    "pri",
    "invariant",
    "possible",
    "not",
    "coend",
    "parend",
];

impl CParser<'_> {
    pub(super) fn concurrent_statement(&mut self) -> Option<StatementKind> {
        let has_body = self.starts_body(1);
        let is_call = self.spelling(1) == "(";
        let heads_body = is_call && self.starts_body(self.past_brackets(1));
        Some(match self.spelling(0) {
            "daemon" if has_body => {
                self.bump();
                StatementKind::Daemon(Box::new(self.statement()))
            }
            "atomic" if has_body => StatementKind::Atomic(self.name(), Box::new(self.statement())),
            "critical" if has_body || heads_body => {
                let word = self.name();
                let arguments = if is_call { self.arguments() } else { Vec::new() };
                let arguments = arguments.into_iter().map(|argument| argument.value).collect();
                StatementKind::Critical { word, arguments, body: Box::new(self.statement()) }
            }
            "region" if heads_body || self.is_name(1) => self.region(),
            "requeue" if self.is_name(1) => {
                self.bump();
                let target = self.designator();
                self.semicolon();
                StatementKind::Requeue(target)
            }
            "accept" if self.is_name(1) => self.accept(),
            "select" if has_body => self.select(false),
            "pri" if self.spelling(1) == "select" => {
                self.bump();
                self.select(true)
            }
            // One that reads as a call is told apart when names are known.
            "invariant" | "possible"
                if self.starts_claim() && !(is_call && self.after_brackets(1) == ";") =>
            {
                StatementKind::Claim(self.claim())
            }
            _ => return None,
        })
    }

    /// Whether a statement starts here that could not be the rest of an expression.
    fn starts_body(&self, ahead: usize) -> bool {
        match self.spelling(ahead) {
            "++" | "--" | "*" => self.is_name(ahead + 1),
            ";" | "(" | "-" | "+" | "&" => false,
            _ => self.starts_c_statement(ahead),
        }
    }

    pub(super) fn starts_claim(&self) -> bool {
        let is_function = self.spelling(1) == "(" && self.after_brackets(1) == "{";
        let has_condition = self.starts_value(1) && !["++", "--"].contains(&self.spelling(1));
        (self.is_any(&["invariant", "possible"]) && has_condition && !is_function)
            || (self.is("terminates") && [";", "("].contains(&self.spelling(1)) && !is_function)
    }

    pub(super) fn claim(&mut self) -> Claim {
        let word = self.name();
        let condition = (word.key != "terminates").then(|| self.expression());
        if condition.is_none() && self.eat("(") {
            self.expect(")");
        }
        self.semicolon();
        Claim { word, condition }
    }

    pub(super) fn cobegin(&mut self) -> StatementKind {
        let word = self.bump();
        let opener = self.span();
        let (branches, coend) = if self.eat("{") {
            let Braced { statements, end } = self.braced(opener);
            _ = self.eat("coend") || self.eat("parend");
            (statements, end)
        } else if self.eat("(") {
            let branches = self.list(Self::listed_process);
            let end = self.close(")", opener);
            self.semicolon();
            (branches, end)
        } else {
            let branches = self.statements(&["coend", "parend"]);
            (branches, if self.is("parend") { self.bump() } else { self.close("coend", word) })
        };
        StatementKind::Cobegin { branches, coend }
    }

    /// One of `parbegin(producer, consumer(2))`.
    fn listed_process(&mut self) -> Statement {
        let mut call = self.designator();
        call.arguments.get_or_insert_default();
        Statement { span: call.span, kind: StatementKind::Call(call) }
    }

    fn accept(&mut self) -> StatementKind {
        self.bump();
        let (entry, pointers) = self.entry();
        let names = || entry.parameters.iter().flat_map(|it| &it.names);
        self.hidden_pointers.extend(names().filter_map(|name| self.pointers.take(&name.key)));
        self.pointers.extend(pointers);
        let body = self.statement();
        names().for_each(|name| _ = self.pointers.remove(&name.key));
        StatementKind::Accept(Box::new(Accept { entry, body }))
    }

    fn region(&mut self) -> StatementKind {
        self.bump();
        let opener = self.is("(").then(|| self.bump());
        let variable = self.name();
        if let Some(opener) = opener {
            self.close(")", opener);
        }
        StatementKind::Region { variable, guard: self.guard(), body: Box::new(self.statement()) }
    }

    pub(super) fn guard(&mut self) -> Option<Expression> {
        self.eat("when").then(|| self.parenthesised_test())
    }

    fn select(&mut self, priority: bool) -> StatementKind {
        let start = self.bump();
        let (mut counters, mut alternatives) = (Vec::new(), Vec::new());
        while alternatives.is_empty() || self.eat("or") {
            alternatives.push(self.alternative(&mut counters));
        }
        let otherwise = self.eat("else").then(|| vec![self.statement()]);
        let kind = StatementKind::Select(Box::new(Select { priority, alternatives, otherwise }));
        if counters.is_empty() {
            return kind;
        }
        // Alternatives may each declare a counter of the same name, and then share it.
        let mut seen = std::collections::HashSet::new();
        counters
            .retain(|it: &Declaration| it.names().iter().all(|name| seen.insert(name.key.clone())));
        let declare =
            Statement { kind: StatementKind::C(CStatement::Declare(counters)), span: start };
        let statements = vec![declare, Statement { kind, span: self.since(start) }];
        StatementKind::C(CStatement::Block(Braced { statements, end: self.previous_span() }))
    }

    fn alternative(&mut self, counters: &mut Vec<Declaration>) -> Alternative {
        let replicate = self.is("for").then(|| self.count(counters)).flatten();
        let guard = self.guard();
        let opener = self.is("{").then(|| self.bump());
        let start = self.span();
        let trigger = if self.is("timeout") && self.starts_value(1) {
            self.bump();
            let ticks = self.expression();
            self.semicolon();
            Trigger::Timeout(ticks)
        } else if self.eat("terminate") {
            self.semicolon();
            Trigger::Terminate
        } else {
            if !self.is_name(0) {
                self.expected(message!("an-alternative"));
            }
            Trigger::Communication(self.statement())
        };
        let span = self.since(start);
        let body = opener.map_or(Vec::new(), |opener| self.braced(opener).statements);
        Alternative { replicate, guard, trigger, span, body }
    }

    /// `for (i = first; i < last; i++)`, which is all that can replicate an alternative.
    fn count(&mut self, counters: &mut Vec<Declaration>) -> Option<Count> {
        let start = self.bump();
        let count = self.simple_count(counters);
        if count.is_none() {
            self.complain(message!("c-replicate-too-hard"));
            self.skip_to(&["{", "}", "when"]);
        }
        count.map(|count| Count { span: self.since(start), ..count })
    }

    fn simple_count(&mut self, counters: &mut Vec<Declaration>) -> Option<Count> {
        self.eat("(").then_some(())?;
        let ty = self.is_number_type(0).then(|| self.number_type());
        let variable = self.name();
        self.note_name(&variable, false);
        let (names, storage) = (vec![variable.clone()], Storage::Plain);
        let declared = |ty| Variables { names, shared: false, ty, initial: None, storage };
        counters.extend(ty.map(declared).map(Declaration::Variables));
        self.eat("=").then_some(())?;
        let first = self.expression();
        (self.eat(";") && self.eat(&variable.key)).then_some(())?;
        let is_strict = self.is("<");
        (self.eat("<") || self.eat("<=")).then_some(())?;
        let bound = self.sum();
        let last = if is_strict { by_one(bound, Operator::Subtract) } else { bound };
        self.eat(";").then_some(())?;
        let step = [self.spelling(0), self.spelling(1), self.spelling(2)];
        (step == [&variable.key, "++", ")"] || step == ["++", &variable.key, ")"]).then_some(())?;
        self.at += 3;
        Some(Count { span: variable.span, variable, first, last, downward: false })
    }
}
