//! The forms that C adds to the syntax tree. All the rest of C is parsed into Pascal's forms.

use crate::Span;
use crate::syntax::ast::{Declaration, Designator, Expression, Operator, Statement, Type};

#[derive(Debug)]
pub enum CStatement {
    /// The outermost block of a function, whose end `return` goes to.
    Body(Braced),
    Block(Braced),
    Declare(Vec<Declaration>),
    Evaluate(Expression),
    Loop(Box<Loop>),
    Switch(Box<Switch>),
    Break,
    Continue,
    Return(Option<Expression>),
}

#[derive(Debug)]
pub struct Braced {
    pub statements: Vec<Statement>,
    pub end: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LoopKind {
    While,
    Do,
    For,
}

#[derive(Debug)]
pub struct Loop {
    pub kind: LoopKind,
    /// From the loop's word to the closing parenthesis.
    pub head: Span,
    pub start: Option<Statement>,
    pub test: Option<Expression>,
    pub step: Option<Expression>,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Switch {
    pub head: Span,
    pub selector: Expression,
    pub cases: Vec<Case>,
}

#[derive(Debug)]
pub struct Case {
    /// None for `default`.
    pub value: Option<Expression>,
    pub span: Span,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub enum CExpression {
    /// A string of one character, which Pascal would take for the character.
    Text(String),
    Assign(Assignment),
    /// `a ? b : c`
    Choice([Expression; 3]),
    /// `a, b`
    Sequence(Vec<Expression>),
    Cast(Type, Expression),
    /// `&x`, which only an argument may be.
    Address(Designator),
}

#[derive(Debug)]
pub struct Assignment {
    pub target: Designator,
    /// That of `+=` or `++`.
    pub operator: Option<(Operator, Span)>,
    pub value: Expression,
    /// As `x++` does.
    pub gives_old: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    #[default]
    Plain,
    Static,
    Constant,
    /// In BACI's `const int a = 1; int b = 2;`, b is a variable, but may be meant as a constant.
    AfterConstant,
}
