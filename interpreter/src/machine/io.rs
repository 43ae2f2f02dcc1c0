//! `read` and `write`.

use super::text::DIGIT;
use super::{Halt, Machine, Step, World, fault, runtime_error};
use crate::pcode::format::scientific;
use crate::pcode::values::{real, real_cell};
use crate::pcode::{Cell, IoOp, TypeId, UNSET, reserved};
use crate::{Dialect, FailureKind, limits, message};

/// The work of making a text of a value, in cells.
const FORMATTING: usize = 16;

impl<W: World> Machine<'_, W> {
    pub(super) fn io(&mut self, op: IoOp) -> Step {
        match op {
            IoOp::Write { ty, format } => self.write(ty, format),
            IoOp::WriteLine => {
                self.world.write("\n");
                Ok(())
            }
            IoOp::Scan { format, variables } => self.scan(format, variables),
            IoOp::Draw(stroke) => {
                let operands = self.pop_cells(stroke.operands());
                self.world.draw(stroke, &operands);
                Ok(())
            }
            _ => self.read(op),
        }
    }

    fn write(&mut self, ty: TypeId, format: u8) -> Step {
        let decimals = (format == 2).then(|| self.pop());
        let width = (format > 0).then(|| self.pop());
        if width.max(decimals).is_some_and(|size| size > limits::FIELD_WIDTH) {
            return runtime_error(message!("fault-field-width", limit = limits::FIELD_WIDTH));
        }
        self.world.spend(decimals.unwrap_or(0).max(0) as usize * DIGIT);
        let is_standard = self.program.settings.dialect.rules().standard_output;
        let width =
            width.unwrap_or(if is_standard { standard_width(ty) } else { 0 }).max(0) as usize;
        let text = match decimals {
            Some(decimals) => fixed(real(self.pop()), decimals.max(0) as usize, is_standard),
            None if is_standard && ty == TypeId::REAL => with_exponent(real(self.pop()), width),
            None if is_standard && ty == TypeId::BOOLEAN => {
                self.pop_written(ty).chars().take(width).collect()
            }
            None => self.pop_written(ty),
        };
        self.world.spend(FORMATTING + text.len().max(width) / size_of::<Cell>());
        self.world.write(&format!("{text:>width$}"));
        Ok(())
    }

    /// When a key is pressed is up to the user, so what has been typed may not have come yet.
    pub(super) fn poll_options(&mut self) -> u32 {
        let position = self.world.global(reserved::INPUT_POSITION) as usize;
        let (input, closed) = self.world.input();
        let rest = input[position..].trim_start();
        1 + u32::from(!rest.is_empty() && (closed || rest.contains('\n')))
    }

    pub(super) fn poll(&mut self, ty: TypeId, pick: u32) -> Step {
        if pick == 0 {
            self.push(if ty == TypeId::CHAR { b'\r'.into() } else { UNSET });
            return Ok(());
        }
        let position = self.world.global(reserved::INPUT_POSITION);
        let rest = &self.world.input().0[position as usize..];
        let blanks = rest.len() - rest.trim_start().len();
        self.world.set_global(reserved::INPUT_POSITION, position + blanks as Cell);
        self.read(IoOp::Read(ty))
    }

    fn read(&mut self, op: IoOp) -> Step {
        let position = self.world.global(reserved::INPUT_POSITION);
        let (input, closed) = self.world.input();
        let rest = &input[position as usize..];
        let wants_token = matches!(op, IoOp::Read(ty) if ty != TypeId::CHAR || self.program.settings.dialect == Dialect::C);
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
            IoOp::Read(TypeId::CHAR) if line_end > 0 && !wants_token => {
                (Some(b' '.into()), line_end)
            }
            IoOp::Read(TypeId::CHAR) => rest[start..]
                .chars()
                .next()
                .map_or((None, 0), |it| (Some(u32::from(it).into()), start + it.len_utf8())),
            IoOp::Read(TypeId::STRING) => {
                let word = rest.split_whitespace().next().unwrap_or_default().to_owned();
                self.push_string(&word)?;
                (None, start + word.len())
            }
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
        self.world.spend(length);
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

fn standard_width(ty: TypeId) -> Cell {
    match ty {
        TypeId::INTEGER => 11,
        TypeId::BOOLEAN => 5,
        TypeId::REAL => 24,
        _ => 0,
    }
}

/// Standard Pascal rounds a tie away from zero, and C to the even digit.
fn fixed(real: f64, decimals: usize, is_standard: bool) -> String {
    let scaled = real.abs() * libm::exp2(decimals as f64);
    let is_tie = is_standard && scaled - libm::floor(scaled) == 0.5;
    format!("{:.decimals$}", if is_tie { f64::from_bits(real.to_bits() + 1) } else { real })
}

/// With as many decimals as the width has room for.
fn with_exponent(real: f64, width: usize) -> String {
    let (digits, exponent) = scientific(real.abs(), width.saturating_sub(8).clamp(1, 16));
    format!("{}{digits}e{exponent:+04}", if real < 0.0 { '-' } else { ' ' })
}
