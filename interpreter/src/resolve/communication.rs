//! Messages, rendezvous and `select`. A lone communication is a `select` of one alternative.

use super::Resolver;
use super::guarded::{end_of, sync};
use super::routines::same_parameters;
use super::scope::Symbol;
use super::suggest::did_you_mean;
use super::tree::{Alternative, Code, Item, Kind, Place, Statement};
use crate::pcode::{Mailbox, Offer, Op, RendezvousOp, Select, SyncOp, Type, TypeId};
use crate::syntax::ast::{self, Designator, Expression, StatementKind, Trigger};
use crate::{Span, limits, message};

fn offering(offer: Offer, operands: Code, span: Span, body: Vec<Statement>) -> Alternative {
    Alternative { replicate: None, guard: None, offer, operands, receives: 0, span, body }
}

fn lone(alternative: Option<Alternative>) -> Kind {
    Kind::Select {
        priority: false,
        alternatives: alternative.into_iter().collect(),
        otherwise: None,
    }
}

fn discard(cells: u32, span: Span) -> Statement {
    Kind::Do(vec![Item::Op(Op::Drop(cells), span)]).at(span)
}

impl Resolver<'_> {
    pub(super) fn lone_communication(&mut self, written: &ast::Statement) -> Kind {
        lone(self.communication(written))
    }

    pub(super) fn lone_message(&mut self, name: &str, call: &Designator) -> Option<Kind> {
        Some(lone(self.message_call(name, call)))
    }

    pub(super) fn select(&mut self, written: &ast::Select, span: Span) -> Kind {
        self.note_use("select", span);
        let mut ways_out = usize::from(written.otherwise.is_some());
        let mut alternatives = Vec::new();
        for alternative in &written.alternatives {
            if !matches!(alternative.trigger, Trigger::Communication(_)) {
                ways_out += 1;
                if ways_out > 1 || alternative.replicate.is_some() {
                    self.error(alternative.span, message!("select-one-way-out"));
                }
            }
            let resolve = |resolver: &mut Self| {
                resolver.in_scope(|resolver| resolver.alternative(alternative))
            };
            alternatives.extend(self.enclosed(alternative.span, false, resolve));
        }
        let otherwise = written.otherwise.as_ref().map(|statements| {
            self.enclosed(span, false, |resolver| resolver.statements(statements))
        });
        Kind::Select { priority: written.priority, alternatives, otherwise }
    }

    fn alternative(&mut self, written: &ast::Alternative) -> Option<Alternative> {
        let span = written.span;
        let replicate = written.replicate.as_ref().and_then(|count| self.count(count));
        let guard = written.guard.as_ref().map(|guard| self.condition(guard));
        let alternative = match &written.trigger {
            Trigger::Timeout(ticks) => {
                Some(offering(Offer::Timeout, self.typed(ticks, TypeId::INTEGER), span, Vec::new()))
            }
            Trigger::Terminate => Some(offering(Offer::Terminate, Vec::new(), span, Vec::new())),
            Trigger::Communication(statement) => {
                self.outline.statements.push(span);
                self.communication(statement)
            }
        };
        let rest = self.statements(&written.body);
        let mut alternative = alternative?;
        alternative.body.extend(rest);
        Some(Alternative { replicate, guard, ..alternative })
    }

    fn communication(&mut self, written: &ast::Statement) -> Option<Alternative> {
        let span = written.span;
        match &written.kind {
            StatementKind::Send(channel, item) => {
                let channel = self.target(channel)?;
                self.send(channel, item, span)
            }
            StatementKind::Receive(channel, item) => {
                let channel = self.target(channel)?;
                self.receive(channel, item, span)
            }
            StatementKind::Accept(accept) => self.accept(accept, span),
            StatementKind::Call(call)
                if ["send", "receive"].iter().any(|name| self.is_builtin(&call.name, name)) =>
            {
                self.lookup(&call.name, false);
                self.message_call(&call.name.key, call)
            }
            _ => {
                self.error(span, message!("not-an-alternative"));
                None
            }
        }
    }

    fn message_call(&mut self, name: &str, call: &Designator) -> Option<Alternative> {
        let arguments = self.counted(call, 2..=if name == "send" { 2 } else { 3 })?;
        let (partner, item, span) = (arguments[0], arguments[1], call.span);
        let from_any = partner
            .as_designator()
            .is_some_and(|it| it.is_bare() && self.is_builtin(&it.name, "any"));
        let partner =
            if name == "receive" && from_any { None } else { Some(self.partner(partner)?) };
        if name == "send" {
            return self.send(partner?, item, span);
        }
        let Some(item) = item.as_designator() else {
            self.error(item.span, message!("needs-variable"));
            return None;
        };
        match partner {
            Some(mailbox) if !self.names_process(&mailbox) => {
                self.counted(call, 2..=2)?;
                self.receive(mailbox, item, span)
            }
            process => self.receive_from(process, item, arguments.get(2).copied(), span),
        }
    }

    /// A mailbox, a process object, or a variable that holds a `processid`.
    fn partner(&mut self, written: &Expression) -> Option<Place> {
        if let Some(designator) = written.as_designator()
            && let Some(Symbol::Routine(routine)) =
                self.find(&designator.name.key).map(|binding| binding.symbol)
            && self.signatures[routine as usize].object.is_none()
        {
            self.error(written.span, message!("has-no-inbox", name = self.text(written.span)))
                .hint(message!("inbox-hint"));
            return None;
        }
        self.reference(written)
    }

    fn names_process(&self, place: &Place) -> bool {
        place.ty == TypeId::PROCESS_ID || self.process_routine(place.ty).is_some()
    }

    fn process_value(&self, place: Place) -> Code {
        if place.ty == TypeId::PROCESS_ID { vec![Item::Load(place)] } else { self.identity(place) }
    }

    fn mailbox(&mut self, place: &Place) -> Option<Mailbox> {
        let mailbox = self.types().mailbox(place.ty);
        if mailbox.is_none() {
            self.error(place.span, message!("needs-mailbox", found = self.describe(place.ty)));
        }
        mailbox
    }

    fn send(&mut self, to: Place, item: &Expression, span: Span) -> Option<Alternative> {
        if to.ty == TypeId::PROCESS_ID {
            let item = self.value(item);
            return Some(offering(
                Offer::SendTo(item.ty),
                [self.process_value(to), item.code].concat(),
                span,
                Vec::new(),
            ));
        }
        let (offer, ty, destination) = if self.names_process(&to) {
            let Some((_, inbox)) = self.types().inbox(to.ty) else {
                self.error(to.span, message!("has-no-inbox", name = self.text(to.span)))
                    .hint(message!("inbox-hint"));
                return None;
            };
            (Offer::SendTo(inbox.item), inbox.item, self.identity(to))
        } else {
            (Offer::Send(to.ty), self.mailbox(&to)?.item, vec![Item::Address(to)])
        };
        Some(offering(offer, [destination, self.typed(item, ty)].concat(), span, Vec::new()))
    }

    fn receive(&mut self, from: Place, item: &Designator, span: Span) -> Option<Alternative> {
        let ty = self.mailbox(&from)?.item;
        let take = self.take(item, ty)?;
        let it = offering(Offer::Receive(from.ty), vec![Item::Address(from)], span, vec![take]);
        Some(Alternative { receives: self.types().size(ty), ..it })
    }

    fn receive_from(
        &mut self,
        from: Option<Place>,
        item: &Designator,
        sender: Option<&Expression>,
        span: Span,
    ) -> Option<Alternative> {
        let Some((_, inbox)) = self.own_process().and_then(|process| self.types().inbox(process))
        else {
            self.error(span, message!("receive-needs-inbox")).hint(message!("inbox-hint"));
            return None;
        };
        let sender = match sender {
            Some(sender) => Kind::Take(self.reference_of(sender, &[TypeId::PROCESS_ID])?).at(span),
            None => discard(1, span),
        };
        let operands = from
            .map_or(vec![Item::Constant(Select::ANYONE)], |process| self.process_value(process));
        let body = vec![sender, self.take(item, inbox.item)?];
        let receives = self.types().slot_size(&inbox);
        Some(Alternative { receives, ..offering(Offer::ReceiveFrom, operands, span, body) })
    }

    /// Stores a received item, unless it goes to `any`.
    fn take(&mut self, target: &Designator, ty: TypeId) -> Option<Statement> {
        if target.is_bare() && self.is_builtin(&target.name, "any") {
            return Some(discard(self.types().size(ty), target.span));
        }
        let place = self.target(target)?;
        if self.types().base(place.ty) != self.types().base(ty) {
            self.mismatch(target.span, ty, place.ty);
        }
        let check = match self.types()[place.ty] {
            Type::Range { low, high, .. } if place.ty != ty => {
                vec![Item::Op(Op::CheckRange { low, high }, target.span)]
            }
            _ => return Some(Kind::Take(place).at(target.span)),
        };
        Some(
            Kind::Block(vec![Kind::Do(check).at(target.span), Kind::Take(place).at(target.span)])
                .at(target.span),
        )
    }

    /// The layout of the process whose own code is in hand. A branch of a `cobegin` is another process.
    fn own_process(&self) -> Option<TypeId> {
        let signatures =
            self.enclosing_routines().map(|routine| &self.signatures[routine as usize]);
        signatures
            .take_while(|signature| signature.span != Span::default())
            .find_map(|signature| signature.process_type)
    }

    fn accept(&mut self, written: &ast::Accept, span: Span) -> Option<Alternative> {
        self.note_use("accept", span);
        let name = &written.entry.name;
        let process = self.own_process().unwrap_or(TypeId::UNKNOWN);
        let Some((routine, (position, field))) =
            self.process_routine(process).zip(self.field(process, &name.key))
        else {
            let meant = self.nearest_field(process, &name.key);
            let error =
                self.error(name.span, message!("no-such-entry", name = self.text(name.span)));
            did_you_mean(error.hint(message!("entry-hint")), meant.as_deref());
            return None;
        };
        let (offset, head) = (field.offset, span.to(name.span));
        let declared = self.signatures[routine as usize].entries[position].clone();
        if self.tables.variables.len() + declared.len() > limits::VARIABLES {
            self.error(head, message!("too-many-variables", limit = limits::VARIABLES));
            return None;
        }
        let mut parameters = self.parameters(&written.entry.parameters);
        if parameters.is_empty() {
            parameters = declared.to_vec();
        } else if !same_parameters(&parameters, &declared) {
            self.error(name.span, message!("accept-differs", name = self.text(name.span)));
        }
        let body = self.in_scope(|resolver| {
            let mut body = Vec::new();
            for parameter in &parameters {
                let name = &parameter.name;
                let cell_type = if parameter.by_reference { TypeId::INTEGER } else { parameter.ty };
                let variable =
                    resolver.allocate(resolver.text(name.span), name.span, cell_type, true);
                resolver.declare_parameter(parameter, variable);
                let mut take = Kind::Take(resolver.whole(variable, head));
                if parameter.by_reference {
                    let variable = &mut resolver.tables.variables[variable as usize];
                    (variable.ty, variable.by_reference) = (parameter.ty, true);
                    take = Kind::Do(vec![Item::Op(Op::StoreLocal(variable.offset), head)]);
                }
                body.push(take.at(head));
            }
            body.reverse();
            let release = SyncOp::Rendezvous(RendezvousOp::EndAccept(offset));
            body.push(resolver.sealed(&written.body, release));
            body.push(sync(release, end_of(&written.body)));
            body
        });
        let receives =
            parameters.iter().map(|it| self.parameter_size(it)).fold(0, u32::saturating_add);
        Some(Alternative { receives, ..offering(Offer::Accept(offset), Vec::new(), head, body) })
    }

    pub(super) fn entry_call(&mut self, process: Place, offset: u32, call: &Designator) -> Code {
        let routine = self.process_routine(process.ty).unwrap_or_default();
        let parameters = self.signatures[routine as usize].entries[offset as usize - 1].clone();
        let given = parameters.iter().take(call.arguments().len());
        let cells = given.map(|parameter| self.parameter_size(parameter)).sum();
        let mut code = vec![Item::Address(process), Item::Constant(offset.into())];
        code.extend(self.arguments(&parameters, call, true, true));
        code.push(Item::sync(SyncOp::Rendezvous(RendezvousOp::Call(cells)), call.span));
        code
    }
}
