//! `read` and `write`.

use super::arithmetic::{real, real_cell};
use super::memory::identity_parts;
use super::{Halt, Machine, Step, World, fault, runtime_error};
use crate::pcode::{Cell, IoOp, Program, Type, TypeId, reserved};
use crate::{FailureKind, limits, message};

/// A single-cell value as `write` prints it.
fn written(program: &Program, ty: TypeId, cell: Cell) -> String {
    match &program.types()[program.types().base(ty)] {
        Type::Boolean => if cell == 0 { "FALSE" } else { "TRUE" }.to_owned(),
        Type::Char => {
            char::from_u32(cell as u32).unwrap_or(char::REPLACEMENT_CHARACTER).to_string()
        }
        Type::Real => format!("{:?}", real(cell)),
        Type::Text => program.tables.texts[cell as usize].clone(),
        Type::Enumeration { values, .. } => {
            values.get(cell as usize).cloned().unwrap_or_else(|| cell.to_string())
        }
        Type::ProcessId if cell != 0 => {
            let (address, ty) = identity_parts(cell);
            program.global_name(address.offset(), ty)
        }
        _ => cell.to_string(),
    }
}

/// A single-cell value as it would be typed in a program.
pub fn show(program: &Program, ty: TypeId, cell: Cell) -> String {
    let text = written(program, ty, cell);
    match program.types().base(ty) {
        TypeId::BOOLEAN => text.to_lowercase(),
        TypeId::CHAR | TypeId::TEXT => format!("'{}'", text.escape_debug()),
        TypeId::SYNCHRONOUS => "any".to_owned(),
        _ => text,
    }
}

impl<W: World> Machine<'_, W> {
    pub(super) fn io(&mut self, op: IoOp) -> Step {
        match op {
            IoOp::Write { ty, format } => self.write(ty, format),
            IoOp::WriteLine => {
                self.world.write("\n");
                Ok(())
            }
            _ => self.read(op),
        }
    }

    fn write(&mut self, ty: TypeId, format: u8) -> Step {
        let decimals = (format == 2).then(|| self.pop());
        let width = if format > 0 { self.pop() } else { 0 };
        let cell = self.pop();
        if width.max(decimals.unwrap_or(0)) > limits::FIELD_WIDTH {
            return runtime_error(message!("fault-field-width", limit = limits::FIELD_WIDTH));
        }
        let text = match decimals {
            Some(decimals) => format!("{:.*}", decimals.max(0) as usize, real(cell)),
            None => written(self.program, ty, cell),
        };
        self.world.write(&format!("{text:>0$}", width.max(0) as usize));
        Ok(())
    }

    fn read(&mut self, op: IoOp) -> Step {
        let position = self.world.global(reserved::INPUT_POSITION);
        let (input, closed) = self.world.input();
        let rest = &input[position as usize..];
        let wants_token = matches!(op, IoOp::Read(ty) if ty != TypeId::CHAR);
        let start = if wants_token { rest.len() - rest.trim_start().len() } else { 0 };
        // Input that is still open is read in whole lines, so that it cannot matter how it arrived.
        if !closed && !rest[start..].contains('\n') {
            return Err(Halt::NeedsInput);
        }
        let line_end =
            if rest.starts_with("\r\n") { 2 } else { usize::from(rest.starts_with('\n')) };
        let (value, length) = match op {
            IoOp::Eof => (Some(rest.is_empty().into()), 0),
            IoOp::Eoln => (Some((rest.is_empty() || line_end > 0).into()), 0),
            IoOp::Read(_) if start == rest.len() => {
                return fault(FailureKind::BadInput, message!("fault-input-ended"));
            }
            IoOp::Read(TypeId::CHAR) if line_end > 0 => (Some(b' '.into()), line_end),
            IoOp::Read(TypeId::CHAR) => rest
                .chars()
                .next()
                .map_or((None, 0), |it| (Some(u32::from(it).into()), it.len_utf8())),
            IoOp::Read(ty) => {
                let token = rest.split_whitespace().next().unwrap_or_default();
                let Some(value) = parse(ty, token) else {
                    let (found, wanted) = (
                        token.chars().take(40).collect::<String>(),
                        self.program.types().describe(ty),
                    );
                    return fault(
                        FailureKind::BadInput,
                        message!("fault-input-wrong", found = found, wanted = wanted),
                    );
                };
                (Some(value), start + token.len())
            }
            _ => (None, rest.find('\n').map_or(rest.len(), |end| end + 1)),
        };
        self.world.set_global(reserved::INPUT_POSITION, position + length as Cell);
        self.me.stack.extend(value);
        Ok(())
    }
}

fn parse(ty: TypeId, token: &str) -> Option<Cell> {
    match ty {
        TypeId::REAL => token.parse().ok().filter(|real: &f64| real.is_finite()).map(real_cell),
        TypeId::BOOLEAN => token.to_lowercase().parse::<bool>().ok().map(Cell::from),
        _ => token.parse::<i32>().ok().map(Cell::from),
    }
}
