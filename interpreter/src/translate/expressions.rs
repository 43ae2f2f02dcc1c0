//! Expressions, with the parentheses that C's precedence needs.

use super::Writer;
use super::facts::Stretch;
use crate::limits;
use crate::pcode::Comparison;
use crate::resolve::c_spelling;
use crate::syntax::ast::*;

/// How tightly a piece of C binds.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Operand,
}

type Code = (String, Level);

fn at_least(wanted: Level, (code, level): Code) -> String {
    if level < wanted { format!("({code})") } else { code }
}

/// An operator, how tightly it binds, and how tightly its operands must, to be read as meant.
fn operator(operator: Operator) -> (&'static str, Level, [Level; 2]) {
    let compared = |symbol| (symbol, Level::Comparison, [Level::Sum; 2]);
    let added = |symbol| (symbol, Level::Sum, [Level::Sum, Level::Product]);
    let multiplied = |symbol| (symbol, Level::Product, [Level::Product, Level::Operand]);
    match operator {
        Operator::Or => ("||", Level::Or, [Level::Or, Level::Comparison]),
        Operator::And => ("&&", Level::And, [Level::And, Level::Comparison]),
        Operator::Compare(Comparison::Equal) => compared("=="),
        Operator::Compare(Comparison::NotEqual) => compared("!="),
        Operator::Compare(Comparison::Less) => compared("<"),
        Operator::Compare(Comparison::LessOrEqual) => compared("<="),
        Operator::Compare(Comparison::Greater) => compared(">"),
        Operator::Compare(Comparison::GreaterOrEqual) => compared(">="),
        Operator::Add => added("+"),
        Operator::Subtract => added("-"),
        Operator::Divide => multiplied("/ (double)"),
        Operator::Div => multiplied("/"),
        Operator::Mod => multiplied("%"),
        // Pascal has no operators on bits, and the set after an `in` is refused.
        Operator::Multiply | Operator::Bits(_) | Operator::In => multiplied("*"),
    }
}

fn quoted(text: &str) -> String {
    let quote = if text.chars().count() == 1 { '\'' } else { '"' };
    let escaped = |letter| match letter {
        '\n' => "\\n".to_owned(),
        '\t' => "\\t".to_owned(),
        '\r' => "\\r".to_owned(),
        _ if letter == quote || letter == '\\' => format!("\\{letter}"),
        _ => letter.to_string(),
    };
    format!("{quote}{}{quote}", text.chars().map(escaped).collect::<String>())
}

impl Writer<'_> {
    /// Writes an expression with the comments that directly surround it, as an editable part's do.
    pub(super) fn put_value(&mut self, written: &Expression) {
        let is_surrounded = self.has_comment_before(written.span);
        self.depth += 1;
        self.comments_before(written.span);
        let code = self.value(written);
        self.put(&code);
        let mut end = written.span.end;
        while let Some(&comment) = self.comments.last().filter(|_| is_surrounded) {
            let gap = self.text.get(end as usize..comment.start as usize);
            if !gap.unwrap_or_default().trim().is_empty() {
                break;
            }
            self.comments.pop();
            self.comment(comment);
            end = end.max(comment.end);
        }
        self.depth -= 1;
    }

    pub(super) fn value(&mut self, written: &Expression) -> String {
        self.code(written).0
    }

    pub(super) fn values<'e>(
        &mut self,
        written: impl IntoIterator<Item = &'e Expression>,
    ) -> String {
        written.into_iter().map(|it| self.value(it)).collect::<Vec<_>>().join(", ")
    }

    /// For one side of `<` or `<<`.
    pub(super) fn sum(&mut self, written: &Expression) -> String {
        at_least(Level::Sum, self.code(written))
    }

    fn operand(&mut self, written: &Expression) -> String {
        at_least(Level::Operand, self.code(written))
    }

    pub(super) fn negation(&mut self, written: &Expression) -> String {
        match &written.kind {
            ExpressionKind::Not(operand) => self.value(operand),
            _ => format!("!{}", self.operand(written)),
        }
    }

    fn code(&mut self, written: &Expression) -> Code {
        let code = match &written.kind {
            ExpressionKind::Integer(value) => value.to_string(),
            ExpressionKind::Real(value) => format!("{value:?}"),
            ExpressionKind::Text(text) => quoted(text),
            ExpressionKind::Designator(designator) => return self.designated(designator),
            ExpressionKind::Not(operand) => format!("!{}", self.operand(operand)),
            ExpressionKind::Signed { negative: false, operand } => return self.code(operand),
            ExpressionKind::Signed { operand, .. } => match self.operand(operand) {
                negative if negative.starts_with('-') => format!("-({negative})"),
                operand => format!("-{operand}"),
            },
            ExpressionKind::Chain(first, rest) => {
                let mut left = self.code(first);
                for (written, _, right) in rest {
                    let (symbol, level, [before, after]) = operator(*written);
                    let before =
                        if left.1 == Level::And && level == Level::Or { after } else { before };
                    let right = at_least(after, self.code(right));
                    left = (at_least(before, left) + " " + symbol + " " + &right, level);
                }
                return left;
            }
            ExpressionKind::List(items) => format!("{{{}}}", self.values(items)),
            _ => {
                self.refuse(written.span);
                String::new()
            }
        };
        (code, Level::Operand)
    }

    fn designated(&mut self, written: &Designator) -> Code {
        let builtin = self.declaration_of(&written.name).is_none().then_some(&*written.name.key);
        if let (Some(name @ ("ord" | "chr" | "succ" | "pred" | "odd" | "sqr")), [only]) =
            (builtin, written.arguments())
        {
            let operand = self.operand(&only.value);
            return match name {
                "ord" => (format!("(int) {operand}"), Level::Operand),
                "chr" => (format!("(char) {operand}"), Level::Operand),
                "succ" => (operand + " + 1", Level::Sum),
                "pred" => (operand + " - 1", Level::Sum),
                "odd" => (operand + " % 2 != 0", Level::Comparison),
                _ => {
                    // C has no `sqr`, so the operand is worked out twice.
                    let (span, is_atomic) = (only.value.span, self.is_atomic);
                    let stretch = Stretch { span, is_quiet: true, is_atomic };
                    if !self.facts.is_steady(span, stretch) || operand.len() > limits::SOURCE_BYTES
                    {
                        self.refuse(written.span);
                        return (String::new(), Level::Operand);
                    }
                    (format!("{operand} * {operand}"), Level::Product)
                }
            };
        }
        let last = match written.selectors.last() {
            None => Some(&written.name),
            Some(Selector::Field(name)) => Some(name),
            Some(Selector::Index(_)) => None,
        };
        let mention = last.and_then(|name| self.mentions.get(&name.span));
        let is_function =
            mention.is_some_and(|(it, changes)| self.functions.contains(it) && !changes);
        let is_call = is_function || written.arguments.is_some();
        (if is_call { self.call(written) } else { self.place(written) }, Level::Operand)
    }

    /// A name that may be a built-in.
    pub(super) fn any_name(&mut self, name: &Name) -> String {
        if self.declaration_of(name).is_some()
            || self.members.contains_key(&name.key) && c_spelling(&name.key).is_none()
        {
            return self.name(name);
        }
        c_spelling(&name.key).map(str::to_owned).unwrap_or_else(|| {
            self.refuse(name.span);
            String::new()
        })
    }

    pub(super) fn place(&mut self, written: &Designator) -> String {
        let is_result =
            self.function.is_some() && self.declaration_of(&written.name) == self.function;
        let start = if is_result { self.result() } else { self.any_name(&written.name) };
        self.selected(start, written)
    }

    fn selected(&mut self, mut code: String, written: &Designator) -> String {
        for selector in &written.selectors {
            code += &match selector {
                Selector::Index(index) => format!("[{}]", self.value(index)),
                Selector::Field(name) => format!(".{}", self.name(name)),
            };
        }
        code
    }

    pub(super) fn call(&mut self, written: &Designator) -> String {
        let name = self.any_name(&written.name);
        let argument = |it: &Argument| self.value(&it.value) + if it.must_match { "=" } else { "" };
        let arguments: Vec<_> = written.arguments().iter().map(argument).collect();
        format!("{}({})", self.selected(name, written), arguments.join(", "))
    }
}
