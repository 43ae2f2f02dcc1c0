//! The operations on values, shared by the machine and by constant folding. Real functions come from
//! `libm`, so that they give the same bits natively and in the browser.

use super::values::{real, real_cell};
use super::{Arithmetic, Cell, Comparison, Function, Op, SetOp};
use crate::{Message, message};

#[derive(Clone, Copy, Debug)]
pub enum Error {
    Overflow,
    DivisionByZero,
    NegativeModulus,
    NotReal,
    OutOfRange { value: Cell, low: i32, high: i32 },
}

impl Error {
    pub fn message(self) -> Message {
        match self {
            Self::Overflow => message!("fault-overflow"),
            Self::DivisionByZero => message!("fault-division-by-zero"),
            Self::NegativeModulus => message!("fault-negative-modulus"),
            Self::NotReal => message!("fault-not-real"),
            Self::OutOfRange { value, low, high } => {
                message!("fault-out-of-range", value = value, low = low, high = high)
            }
        }
    }
}

#[inline(always)]
pub fn checked(integer: Cell) -> Result<Cell, Error> {
    if Cell::from(integer as i32) == integer { Ok(integer) } else { Err(Error::Overflow) }
}

fn finite(real: f64) -> Result<Cell, Error> {
    if real.is_finite() { Ok(real_cell(real)) } else { Err(Error::NotReal) }
}

#[inline(always)]
pub fn integer(op: Arithmetic, left: Cell, right: Cell) -> Result<Cell, Error> {
    checked(match op {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Divide | Arithmetic::Modulo | Arithmetic::Residue if right == 0 => {
            return Err(Error::DivisionByZero);
        }
        Arithmetic::Divide => left / right,
        Arithmetic::Modulo => left % right,
        Arithmetic::Residue if right < 0 => return Err(Error::NegativeModulus),
        Arithmetic::Residue => left.rem_euclid(right),
        Arithmetic::And => left & right,
        Arithmetic::Or => left | right,
        Arithmetic::Xor => left ^ right,
        Arithmetic::ShiftLeft | Arithmetic::ShiftRight if !(0..32).contains(&right) => {
            return Err(Error::OutOfRange { value: right, low: 0, high: 31 });
        }
        Arithmetic::ShiftLeft => left << right,
        Arithmetic::ShiftRight => left >> right,
    })
}

#[inline(always)]
pub fn compare<T: PartialOrd>(comparison: Comparison, left: T, right: T) -> Cell {
    Cell::from(match comparison {
        Comparison::Equal => left == right,
        Comparison::NotEqual => left != right,
        Comparison::Less => left < right,
        Comparison::LessOrEqual => left <= right,
        Comparison::Greater => left > right,
        Comparison::GreaterOrEqual => left >= right,
    })
}

fn set(op: SetOp, left: Cell, right: Cell) -> Cell {
    match op {
        SetOp::Union => left | right,
        SetOp::Intersection => left & right,
        SetOp::Difference => left & !right,
        SetOp::Insert => left | 1 << right,
        SetOp::Contains => ((0..32).contains(&left) && right >> left & 1 == 1).into(),
        // Where one set includes the other, their numbers are in the same order.
        SetOp::Inclusion(comparison) if [left, right].contains(&(left | right)) => {
            compare(comparison, left, right)
        }
        SetOp::Inclusion(_) => 0,
    }
}

pub fn binary(op: Op, left: Cell, right: Cell) -> Result<Cell, Error> {
    let (x, y) = (real(left), real(right));
    match op {
        Op::Integer(op) => integer(op, left, right),
        Op::Set(op) => Ok(set(op, left, right)),
        Op::Compare(comparison) => Ok(compare(comparison, left, right)),
        Op::CompareReal(comparison) => Ok(compare(comparison, x, y)),
        Op::Real(Arithmetic::Add) => finite(x + y),
        Op::Real(Arithmetic::Subtract) => finite(x - y),
        Op::Real(Arithmetic::Multiply) => finite(x * y),
        _ if y == 0.0 => Err(Error::DivisionByZero),
        _ => finite(x / y),
    }
}

pub fn unary(op: Op, value: Cell) -> Result<Cell, Error> {
    let x = real(value);
    let function = match op {
        Op::Function(function) => function,
        Op::CheckRange { low, high } if value < low.into() || value > high.into() => {
            return Err(Error::OutOfRange { value, low, high });
        }
        _ => return Ok(value),
    };
    match function {
        Function::Not => Ok(Cell::from(value == 0)),
        Function::Negate => checked(-value),
        Function::Abs => checked(value.abs()),
        Function::Sqr => checked(value * value),
        Function::Odd => Ok(value & 1),
        Function::Float => finite(value as f64),
        Function::NegateReal => finite(0.0 - x),
        Function::AbsReal => finite(x.abs()),
        Function::SqrReal => finite(x * x),
        Function::Trunc => checked(x as Cell),
        Function::Round => checked(libm::round(x) as Cell),
        Function::Sqrt => finite(libm::sqrt(x)),
        Function::Sin => finite(libm::sin(x)),
        Function::Cos => finite(libm::cos(x)),
        Function::Arctan => finite(libm::atan(x)),
        Function::Exp => finite(libm::exp(x)),
        Function::Ln => finite(libm::log(x)),
    }
}
