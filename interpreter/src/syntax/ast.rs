//! The syntax tree. Chains of operators, selectors and `else if` are flat, so that its depth is
//! bounded by the nesting limit however long they are.

pub use super::c::ast::*;
use crate::Span;

#[derive(Clone, Debug)]
pub struct Name {
    /// In lower case, except in C.
    pub key: String,
    pub span: Span,
}

#[derive(Debug)]
pub struct Program {
    pub block: Block,
    /// The extent of each outer declaration of C, where a word before it would change its meaning.
    pub extents: Vec<Span>,
}

#[derive(Debug, Default)]
pub struct Block {
    pub declarations: Vec<Declaration>,
    pub body: Vec<Statement>,
    pub begin: Span,
    pub end: Span,
}

#[derive(Debug)]
pub enum Declaration {
    Constant(Name, Expression),
    Type(Name, Type),
    Variables(Variables),
    Routine(Box<Routine>),
    Module(Box<Module>),
    Claim(Claim),
}

#[derive(Debug)]
pub struct Variables {
    pub names: Vec<Name>,
    pub shared: bool,
    pub ty: Type,
    pub initial: Option<Expression>,
    pub storage: Storage,
}

#[derive(Debug)]
pub struct Claim {
    pub word: Name,
    /// `terminates` has none.
    pub condition: Option<Expression>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Procedure,
    Function,
    Process,
    ProcessType,
}

#[derive(Debug)]
pub struct Routine {
    pub kind: RoutineKind,
    pub name: Name,
    pub atomic: Option<Span>,
    pub daemon: Option<Span>,
    pub guarded: Option<Span>,
    pub parameters: Vec<Parameter>,
    pub result: Option<Type>,
    pub guard: Option<Expression>,
    pub entries: Vec<Entry>,
    pub inbox: Option<Type>,
    /// None for `forward` and `provides`.
    pub block: Option<Block>,
}

#[derive(Debug)]
pub struct Parameter {
    pub names: Vec<Name>,
    pub by_reference: bool,
    pub is_const: bool,
    pub ty: Type,
}

#[derive(Debug)]
pub struct Entry {
    pub name: Name,
    pub parameters: Vec<Parameter>,
}

/// A monitor or a resource.
#[derive(Debug)]
pub struct Module {
    pub is_resource: bool,
    pub name: Name,
    pub exports: Option<Vec<Name>>,
    pub block: Block,
}

#[derive(Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum TypeKind {
    Named(Name),
    Range(Box<Expression>, Box<Expression>),
    Enumeration(Vec<Name>),
    Array(Vec<Type>, Box<Type>),
    /// A parameter of C that leaves out the array's size.
    OpenArray(Box<Type>),
    Record(Vec<(Vec<Name>, Type)>),
    Channel(Box<Type>),
    /// With its declared length.
    String(Box<Expression>),
    Mailbox {
        capacity: Box<Expression>,
        losses: Option<Box<Expression>>,
        item: Box<Type>,
    },
    Broken,
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StatementKind {
    Empty,
    Compound(Vec<Statement>),
    Assign(Designator, Expression),
    Call(Designator),
    If(Vec<(Expression, Statement)>, Option<Box<Statement>>),
    Case {
        selector: Expression,
        arms: Vec<CaseArm>,
        otherwise: Option<Vec<Statement>>,
    },
    While(Expression, Box<Statement>),
    /// With no condition, `repeat ... forever`.
    Repeat(Vec<Statement>, Option<Expression>),
    For(Box<Count>, Box<Statement>),
    Goto(Name),
    Labelled(Name, Box<Statement>),
    Cobegin {
        branches: Vec<Statement>,
        coend: Span,
    },
    Daemon(Box<Statement>),
    Atomic(Name, Box<Statement>),
    Critical {
        word: Name,
        arguments: Vec<Expression>,
        body: Box<Statement>,
    },
    Region {
        variable: Name,
        guard: Option<Expression>,
        body: Box<Statement>,
    },
    Requeue(Designator),
    Send(Designator, Expression),
    Receive(Designator, Designator),
    Accept(Box<Accept>),
    Select(Box<Select>),
    Claim(Claim),
    C(CStatement),
}

#[derive(Debug)]
pub struct CaseArm {
    /// Single values, or ranges.
    pub labels: Vec<(Expression, Option<Expression>)>,
    pub body: Statement,
}

/// The head of a `for`.
#[derive(Debug)]
pub struct Count {
    pub variable: Name,
    pub first: Expression,
    pub last: Expression,
    pub downward: bool,
    pub span: Span,
}

#[derive(Debug)]
pub struct Accept {
    pub entry: Entry,
    pub body: Statement,
}

#[derive(Debug)]
pub struct Select {
    pub priority: bool,
    pub alternatives: Vec<Alternative>,
    pub otherwise: Option<Vec<Statement>>,
}

#[derive(Debug)]
pub struct Alternative {
    pub replicate: Option<Count>,
    pub guard: Option<Expression>,
    pub trigger: Trigger,
    pub span: Span,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub enum Trigger {
    Timeout(Expression),
    Terminate,
    Communication(Statement),
}

/// A name with what follows it: `buffer.slot[i]`, `f(x)`, `server[2].put(item)`.
#[derive(Debug)]
pub struct Designator {
    pub name: Name,
    pub selectors: Vec<Selector>,
    pub arguments: Option<Vec<Argument>>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Selector {
    Index(Expression),
    Field(Name),
}

#[derive(Debug)]
pub struct Argument {
    pub value: Expression,
    /// The width and the decimals of `write`.
    pub format: Vec<Expression>,
    /// Linda's `x=`.
    pub must_match: bool,
}

#[derive(Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExpressionKind {
    Integer(i64),
    Real(f64),
    Text(String),
    Designator(Box<Designator>),
    Not(Box<Expression>),
    Signed {
        negative: bool,
        operand: Box<Expression>,
    },
    /// Operators of one precedence, applied from the left.
    Chain(Box<Expression>, Vec<(Operator, Span, Expression)>),
    /// `(1, 2, 3)`, which only an initialiser may be.
    List(Vec<Expression>),
    Set(Vec<Expression>),
    C(Box<CExpression>),
    Broken,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Div,
    Mod,
    And,
    In,
    Or,
    Compare(crate::pcode::Comparison),
    Bits(crate::pcode::Arithmetic),
}

impl Declaration {
    pub fn names(&self) -> &[Name] {
        std::slice::from_ref(match self {
            Self::Constant(name, _) | Self::Type(name, _) => name,
            Self::Routine(routine) => &routine.name,
            Self::Module(module) => &module.name,
            Self::Variables(variables) => return &variables.names,
            Self::Claim(_) => return &[],
        })
    }
}

impl Statement {
    /// The statements directly inside one of the forms that Pascal-FC has.
    pub fn parts(&self) -> Vec<&Statement> {
        use StatementKind::*;
        match &self.kind {
            Compound(list) | Repeat(list, _) | Cobegin { branches: list, .. } => {
                list.iter().collect()
            }
            While(_, body) | For(_, body) | Labelled(_, body) | Daemon(body) => vec![body],
            If(arms, otherwise) => {
                arms.iter().map(|arm| &arm.1).chain(otherwise.as_deref()).collect()
            }
            Case { arms, otherwise, .. } => {
                arms.iter().map(|arm| &arm.body).chain(otherwise.iter().flatten()).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Expression {
    pub fn as_designator(&self) -> Option<&Designator> {
        match &self.kind {
            ExpressionKind::Designator(designator) => Some(designator),
            ExpressionKind::C(form) => match &**form {
                CExpression::Address(designator) => Some(designator),
                _ => None,
            },
            _ => None,
        }
    }
}

impl Designator {
    pub fn is_bare(&self) -> bool {
        self.selectors.is_empty() && self.arguments.is_none()
    }

    pub fn arguments(&self) -> &[Argument] {
        self.arguments.as_deref().unwrap_or_default()
    }
}
