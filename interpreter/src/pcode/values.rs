//! How the values that are no plain integers lie in cells, and how any value reads.

use super::{BITSET_SIZE, Cell, Program, STRING_CELLS, Type, TypeId};
use crate::limits;

pub fn real_cell(real: f64) -> Cell {
    real.to_bits() as Cell
}

pub fn real(cell: Cell) -> f64 {
    f64::from_bits(cell as u64)
}

/// A `processid` is the global address of a process object, with the object's type in the high half.
pub fn identity_offset(ty: TypeId) -> Cell {
    Cell::from(ty.0) << 32
}

pub fn identity_parts(identity: Cell) -> (u32, TypeId) {
    (identity as u32, TypeId((identity >> 32) as u32))
}

/// A value with its type in one cell, never 0. So `'a'` and 97 are different tags.
pub fn tagged_cell(ty: TypeId, value: Cell) -> Cell {
    Cell::from(ty.0) << 32 | Cell::from(value as u32)
}

pub fn tagged_value(cell: Cell) -> Option<(TypeId, Cell)> {
    (cell > 0).then(|| (TypeId((cell >> 32) as u32), (cell as i32).into()))
}

/// A string is a fixed number of cells, which hold its UTF-8 and then zeros. None if it is too long.
pub fn string_cells(text: &str) -> Option<[Cell; STRING_CELLS as usize]> {
    let text = text.split('\0').next().unwrap_or_default();
    let mut chunks = text.as_bytes().chunks(size_of::<Cell>());
    let cell = |bytes: &[u8]| bytes.iter().rfold(0, |cell, &byte| cell << 8 | Cell::from(byte));
    (text.len() <= limits::STRING_BYTES)
        .then(|| std::array::from_fn(|_| chunks.next().map_or(0, cell)))
}

pub fn string_of(cells: impl IntoIterator<Item = Cell>) -> String {
    let bytes = cells.into_iter().flat_map(Cell::to_le_bytes).take_while(|&byte| byte != 0);
    String::from_utf8_lossy(&bytes.collect::<Vec<_>>()).into_owned()
}

/// A value as an assignment would convert it, where the `wanted` type is not known until the run.
pub fn converted(
    program: &Program,
    value: &[Cell],
    ty: TypeId,
    wanted: TypeId,
) -> Option<Vec<Cell>> {
    match (ty, wanted) {
        _ if ty == wanted => Some(value.to_vec()),
        (TypeId::INTEGER, TypeId::REAL) => Some(vec![real_cell(value[0] as f64)]),
        (TypeId::TEXT | TypeId::CHAR, TypeId::STRING) => {
            string_cells(&written(program, ty, value[0])).map(Vec::from)
        }
        _ => {
            let (low, high) = program.types().bounds(wanted)?;
            let fits = program.types().base(wanted) == ty
                && (low.into()..=high.into()).contains(&value[0]);
            fits.then(|| value.to_vec())
        }
    }
}

/// A single-cell value as `write` prints it.
pub fn written(program: &Program, ty: TypeId, cell: Cell) -> String {
    match &program.types()[program.types().base(ty)] {
        Type::Boolean => {
            program.settings.dialect.rules().booleans[usize::from(cell != 0)].to_owned()
        }
        Type::Bitset => format!("{cell:00$b}", BITSET_SIZE as usize),
        Type::Char => {
            char::from_u32(cell as u32).unwrap_or(char::REPLACEMENT_CHARACTER).to_string()
        }
        Type::Real => format!("{:?}", real(cell)),
        Type::Text => program.tables.texts[cell as usize].clone(),
        Type::Enumeration { values, .. } => {
            values.get(cell as usize).cloned().unwrap_or_else(|| cell.to_string())
        }
        Type::ProcessId if cell != 0 => {
            let (offset, ty) = identity_parts(cell);
            program.global_name(offset, ty)
        }
        _ => cell.to_string(),
    }
}

/// A single-cell value as it would be typed in a program.
pub fn show(program: &Program, ty: TypeId, cell: Cell) -> String {
    let text = written(program, ty, cell);
    match program.types().base(ty) {
        TypeId::BOOLEAN => (cell != 0).to_string(),
        TypeId::CHAR | TypeId::TEXT => format!("'{}'", text.escape_debug()),
        TypeId::SYNCHRONOUS => "any".to_owned(),
        _ => text,
    }
}
