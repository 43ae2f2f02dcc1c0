//! BACI's strings.

use super::Resolver;
use super::expressions::binary;
use super::places::Meaning;
use super::tree::{Code, Item, Keep, Update, Value, as_constant};
use crate::pcode::format::{self, Conversion, Piece};
use crate::pcode::{Cell, Comparison, IoOp, Op, TextOp, TypeId};
use crate::syntax::ast::{Designator, Expression};
use crate::{Span, message};

fn text_op(op: TextOp, span: Span) -> Item {
    Item::Op(Op::Text(op), span)
}

pub fn is_stringy(ty: TypeId) -> bool {
    [TypeId::STRING, TypeId::TEXT, TypeId::CHAR].contains(&ty)
}

/// Makes a string of a value that [`is_stringy`].
pub fn as_string(Value { ty, mut code }: Value, span: Span) -> Code {
    code.extend((ty != TypeId::STRING).then(|| text_op(TextOp::From(ty), span)));
    code
}

pub fn compare_strings(left: Value, comparison: Comparison, right: Value, span: Span) -> Value {
    let order =
        [as_string(left, span), as_string(right, span), vec![text_op(TextOp::Compare, span)]];
    let code = binary(order.concat(), vec![Item::Constant(0)], Op::Compare(comparison), span);
    Value { ty: TypeId::BOOLEAN, code }
}

/// The type of what a conversion prints or reads.
fn converted(conversion: Conversion) -> TypeId {
    match conversion.letter {
        b's' | b'q' => TypeId::STRING,
        b'c' => TypeId::CHAR,
        b'f' | b'e' | b'g' => TypeId::REAL,
        _ => TypeId::INTEGER,
    }
}

impl Resolver<'_> {
    pub(super) fn string_routine(&mut self, name: &str, call: &Designator) -> Option<Value> {
        let span = call.span;
        let integer = |code| Some(Value { ty: TypeId::INTEGER, code });
        let (target, value) = match name {
            "stringlength" => {
                let [text] = self.exactly(call)?;
                return integer([self.string(text), vec![text_op(TextOp::Length, span)]].concat());
            }
            "stringcompare" => {
                let [left, right] = self.exactly(call)?.map(|text| self.string(text));
                return integer([left, right, vec![text_op(TextOp::Compare, span)]].concat());
            }
            "sscanf" => return integer(self.scan(call)?),
            "sprintf" => {
                let arguments = self.counted(call, 2..=usize::MAX)?;
                (arguments[0], self.formatted(arguments[1], &arguments[2..]))
            }
            _ => {
                let [target, text] = self.exactly(call)?;
                (target, self.string(text))
            }
        };
        let (place, reads) =
            (self.reference_of(target, &[TypeId::STRING])?, name == "stringconcat");
        let code =
            value.into_iter().chain(reads.then(|| text_op(TextOp::Concatenate, span))).collect();
        let update = Update { place, reads, code, keep: Keep::Nothing };
        Some(Value::nothing(vec![Item::Update(Box::new(update))]))
    }

    fn string(&mut self, written: &Expression) -> Code {
        self.typed(written, TypeId::STRING)
    }

    pub(super) fn literal(&mut self, text: String) -> Cell {
        self.tables.texts.push(text);
        self.tables.texts.len() as Cell - 1
    }

    /// A format's number among the texts, and its pieces, if it has a conversion for each of so many values.
    fn format(&mut self, written: &Expression, values: usize) -> Option<(u32, Vec<Piece>)> {
        let Value { ty, code } = self.value(written);
        let number = match (ty, as_constant(&code)) {
            (TypeId::UNKNOWN, _) => return None,
            (TypeId::TEXT, Some(number)) => number,
            (TypeId::CHAR, Some(code)) => {
                self.literal(char::from_u32(code as u32).into_iter().collect())
            }
            _ => {
                self.error(written.span, message!("format-needs-literal"));
                return None;
            }
        };
        let problem = match format::parse(&self.tables.texts[number as usize]) {
            Ok(pieces) => match pieces.iter().filter(|it| matches!(it, Piece::Value(_))).count() {
                wanted if wanted == values => return Some((number as u32, pieces)),
                wanted => message!("format-count", wanted = wanted, found = values),
            },
            Err(conversion) => message!("format-unknown", conversion = conversion),
        };
        self.error(written.span, problem);
        None
    }

    /// Code that leaves the string that `sprintf` makes.
    pub(super) fn formatted(&mut self, format: &Expression, values: &[&Expression]) -> Code {
        let (span, mut values) = (format.span, values.iter());
        let Some((_, mut pieces)) = self.format(format, values.len()) else { return Vec::new() };
        pieces.extend(pieces.is_empty().then(|| Piece::Text(String::new())));
        let mut code = Vec::new();
        for (at, piece) in pieces.into_iter().enumerate() {
            match piece {
                Piece::Text(text) => {
                    code.extend(as_string(Value::constant(TypeId::TEXT, self.literal(text)), span))
                }
                Piece::Value(conversion) => {
                    let Some(written) = values.next() else { break };
                    let (value, wanted) = (self.value(written), converted(conversion));
                    let are_ordinal =
                        [value.ty, wanted].iter().all(|&it| self.types().bounds(it).is_some());
                    code.extend(if are_ordinal {
                        value.code
                    } else {
                        self.convert(value, wanted, written.span)
                    });
                    code.push(text_op(TextOp::Format(conversion), written.span));
                }
            }
            code.extend((at > 0).then(|| text_op(TextOp::Concatenate, span)));
        }
        code
    }

    fn scan(&mut self, call: &Designator) -> Option<Code> {
        let arguments = self.counted(call, 2..=usize::MAX)?;
        let (mut code, variables) = (self.string(arguments[0]), &arguments[2..]);
        let (format, pieces) = self.format(arguments[1], variables.len())?;
        let conversions = pieces.iter().filter_map(|piece| match piece {
            Piece::Value(conversion) => Some(*conversion),
            Piece::Text(_) => None,
        });
        for (conversion, variable) in conversions.zip(variables) {
            code.push(Item::Address(self.reference_of(variable, &[converted(conversion)])?));
        }
        let variables = variables.len() as u32;
        code.push(Item::Op(Op::Io(IoOp::Scan { format, variables }), call.span));
        Some(code)
    }

    /// A string is always passed by reference, so one that is in no variable is first given one.
    pub(super) fn string_argument(&mut self, written: &Expression) -> Code {
        let span = written.span;
        if let Some(variable) =
            written.as_designator().filter(|it| self.is_of_type(it, TypeId::STRING))
        {
            let Meaning::Place(place) = self.meaning(variable, true) else { return Vec::new() };
            return vec![Item::Address(place)];
        }
        let value = self.string(written);
        let place = self.temporary(TypeId::STRING, span);
        let copy = Update { place: place.clone(), reads: false, code: value, keep: Keep::Nothing };
        vec![Item::Update(Box::new(copy)), Item::Address(place)]
    }
}
