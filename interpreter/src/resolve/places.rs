//! What a name with its indices and fields stands for.

use super::Resolver;
use super::scope::Symbol;
use super::suggest::did_you_mean;
use super::tree::{Item, Place, Value, as_constant};
use crate::pcode::{Op, RoutineId, Type, TypeId, VariableId};
use crate::syntax::ast::{Designator, Expression, Name, Selector};
use crate::{Span, message};

pub enum Meaning {
    Place(Place),
    Constant(Value),
    Routine(RoutineId),
    /// The entry at this offset of a process object.
    Entry(Place, u32),
    Builtin(&'static str),
    Unknown,
}

impl Meaning {
    pub fn routine(&self) -> Option<RoutineId> {
        match self {
            Self::Routine(routine) => Some(*routine),
            _ => None,
        }
    }

    pub fn is_unknown(&self) -> bool {
        matches!(self, Self::Unknown)
    }
}

impl Resolver<'_> {
    /// Leaves the arguments to the caller.
    pub(super) fn meaning(&mut self, designator: &Designator, may_change: bool) -> Meaning {
        let name = &designator.name;
        let mut selectors = designator.selectors.as_slice();
        let mut symbol = self.lookup(name, may_change);
        if let (Symbol::Module(module), [Selector::Field(member), rest @ ..]) = (symbol, selectors)
        {
            (symbol, selectors) = (self.member(module, member, may_change), rest);
        }
        let place = match symbol {
            Symbol::Variable(variable) => self.whole(variable, name.span),
            Symbol::Field { variable, offset, ty } => {
                Place { offset, ty, ..self.whole(variable, name.span) }
            }
            Symbol::Constant(ty, value) if selectors.is_empty() => {
                return Meaning::Constant(Value::constant(ty, value));
            }
            Symbol::Builtin(builtin) if selectors.is_empty() => return Meaning::Builtin(builtin),
            Symbol::Routine(routine) if selectors.is_empty() => return Meaning::Routine(routine),
            Symbol::Routine(routine) => {
                match self.signatures[routine as usize].object.or(self.own_result(routine)) {
                    Some(variable) => self.whole(variable, name.span),
                    None => return self.not_a_variable(name),
                }
            }
            Symbol::Unknown => return Meaning::Unknown,
            Symbol::Type(ty) => {
                let (typed, is_process) = (self.text(name.span), self.types().holds_processes(ty));
                let error = self.error(name.span, message!("type-as-value", name = &typed));
                if is_process {
                    error.hint(message!("process-type-hint", name = typed));
                }
                return Meaning::Unknown;
            }
            _ => return self.not_a_variable(name),
        };
        self.check_region(&place);
        self.select_part(place, selectors, designator)
    }

    /// Whether it names a variable of this type. Its indices are left unresolved, since resolving
    /// them twice would double the work at each level of nesting.
    pub(super) fn is_of_type(&self, designator: &Designator, wanted: TypeId) -> bool {
        let whole = match self.find(&designator.name.key).map(|binding| binding.symbol) {
            Some(Symbol::Variable(variable)) => self.variable(variable).ty,
            Some(Symbol::Field { ty, .. }) => ty,
            _ => return false,
        };
        let part = |ty: TypeId, selector: &Selector| match (&self.types()[ty], selector) {
            (Type::Array { element, .. } | Type::OpenArray(element), Selector::Index(_)) => {
                Some(*element)
            }
            (_, Selector::Field(name)) => Some(self.field(ty, &name.key)?.1.ty),
            _ => None,
        };
        designator.arguments.is_none()
            && designator.selectors.iter().try_fold(whole, part) == Some(wanted)
    }

    fn not_a_variable(&mut self, name: &Name) -> Meaning {
        self.error(name.span, message!("not-a-variable", name = self.text(name.span)));
        Meaning::Unknown
    }

    /// The result of a function that the code in hand is inside.
    fn own_result(&mut self, function: RoutineId) -> Option<u32> {
        let inside = !self.is_c() && self.enclosing_routines().any(|routine| routine == function);
        let signature = &mut self.signatures[function as usize];
        signature.result_assigned |= inside;
        signature.result.filter(|_| inside)
    }

    fn check_region(&mut self, place: &Place) {
        let variable = self.variable(place.variable);
        let Some(module) = variable.module else { return };
        if self.context.module != Some(module)
            && !self.context.regions.contains(&module)
            && !self.context.in_claim
        {
            self.report_outside_region(place.span, place.variable);
        }
    }

    pub(super) fn report_outside_region(&mut self, span: Span, variable: VariableId) {
        let name = self.variable(variable).name.clone();
        self.error(span, message!("shared-outside-region", name = &name))
            .hint(message!("shared-outside-region-hint", name = name));
    }

    fn select_part(
        &mut self,
        mut place: Place,
        selectors: &[Selector],
        designator: &Designator,
    ) -> Meaning {
        for (position, selector) in selectors.iter().enumerate() {
            let whole = self.source.slice(place.span);
            match (&self.types()[place.ty], selector) {
                (Type::Unknown, _) => return Meaning::Unknown,
                (&Type::Array { index, low, high, element }, Selector::Index(written)) => {
                    self.index(&mut place, written, index, (low, high), element);
                    self.take_element(&mut place, element, written.span);
                }
                (&Type::OpenArray(element), Selector::Index(written)) => {
                    self.index_open(&mut place, written, element);
                    self.take_element(&mut place, element, written.span);
                }
                (Type::Record(_) | Type::Process { .. }, Selector::Field(name)) => {
                    let is_process = self.process_routine(place.ty).is_some();
                    let Some((_, field)) = self.field(place.ty, &name.key) else {
                        let meant = self.nearest_field(place.ty, &name.key);
                        let message =
                            message!("no-such-member", owner = whole, name = self.text(name.span));
                        did_you_mean(self.error(name.span, message), meant.as_deref());
                        return Meaning::Unknown;
                    };
                    if is_process && position + 1 == selectors.len() {
                        return Meaning::Entry(place, field.offset);
                    }
                    (place.offset, place.ty) = (place.offset + field.offset, field.ty);
                    place.span = place.span.to(name.span);
                }
                (_, selector) => {
                    let found = self.describe(place.ty);
                    let message = match selector {
                        Selector::Index(_) => message!("not-an-array", name = whole, found = found),
                        Selector::Field(_) => message!("not-a-record", name = whole, found = found),
                    };
                    let is_call = self.types().object_in(place.ty) == Some(place.ty);
                    let hint = match selector {
                        Selector::Field(name) if is_call => Some(message!(
                            "no-methods-hint",
                            routine = self.text(name.span),
                            name = whole
                        )),
                        _ => None,
                    };
                    self.error(designator.span, message).hint = hint;
                    return Meaning::Unknown;
                }
            }
        }
        if designator.arguments.is_none() {
            place.span = designator.span;
        }
        Meaning::Place(place)
    }

    fn index(
        &mut self,
        place: &mut Place,
        written: &Expression,
        ty: TypeId,
        (low, high): (i32, i32),
        element: TypeId,
    ) {
        let code = self.typed(written, ty);
        let size = self.types().size(element);
        match as_constant(&code) {
            Some(index) if (low.into()..=high.into()).contains(&index) => {
                place.offset += (index - i64::from(low)) as u32 * size
            }
            constant => {
                if let Some(index) = constant {
                    self.diagnostics.warning(
                        written.span,
                        message!("index-out-of-range", index = index, low = low, high = high),
                    );
                }
                place.indexing.extend(code);
                place.indexing.push(Item::Op(Op::Index { low, high, size }, written.span));
            }
        }
    }

    fn take_element(&self, place: &mut Place, element: TypeId, index: Span) {
        place.ty = element;
        place.span = place.span.to(index);
        place.span.end += u32::from(self.source.text()[place.span.end as usize..].starts_with(']'));
    }

    /// Something to assign to, or to pass by reference.
    pub(super) fn target(&mut self, designator: &Designator) -> Option<Place> {
        let place = match self.meaning(designator, true) {
            Meaning::Unknown => return None,
            Meaning::Place(place) => Some(place).inspect(|place| self.check_writable(place)),
            Meaning::Routine(routine) => {
                let variable =
                    self.signatures[routine as usize].object.or(self.own_result(routine));
                variable.map(|variable| self.whole(variable, designator.span))
            }
            Meaning::Constant(_) => {
                self.error(
                    designator.span,
                    message!("constant-cannot-change", name = self.text(designator.span)),
                );
                return None;
            }
            Meaning::Builtin(_) => {
                self.report_unknown(&designator.name);
                self.bind(&designator.name.key, designator.name.span, Symbol::Unknown);
                return None;
            }
            Meaning::Entry(..) => None,
        };
        let place = place.filter(|_| designator.arguments.is_none());
        if place.is_none() {
            self.error(
                designator.span,
                message!("not-a-variable", name = self.text(designator.span)),
            );
        }
        place.filter(|place| place.ty != TypeId::UNKNOWN)
    }

    pub(super) fn reference(&mut self, written: &Expression) -> Option<Place> {
        if let Some(designator) = written.as_designator() {
            return self.target(designator);
        }
        if self.value(written).ty != TypeId::UNKNOWN {
            self.error(written.span, message!("needs-variable"));
        }
        None
    }

    /// A variable of one of the given types. The first names them all in an error.
    pub(super) fn reference_of(
        &mut self,
        written: &Expression,
        wanted: &[TypeId],
    ) -> Option<Place> {
        let place = self.reference(written)?;
        if !wanted.contains(&place.ty) {
            self.mismatch(written.span, wanted[0], place.ty);
            return None;
        }
        Some(place)
    }

    /// A place whose whole value may be replaced.
    pub(super) fn assignable(&mut self, place: Option<Place>) -> Option<Place> {
        let place = place?;
        let Some(object) = self.types().object_in(place.ty) else { return Some(place) };
        let error =
            self.error(place.span, message!("cannot-be-assigned", what = self.describe(object)));
        if [TypeId::SEMAPHORE, TypeId::BINARY_SEMAPHORE, TypeId::TAGGED_SEMAPHORE].contains(&object)
        {
            error.hint(message!("semaphore-assignment-hint"));
        }
        None
    }
}
