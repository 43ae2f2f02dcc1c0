//! Unknown values. They lie in cells like any other, so the machine itself can move them about, pass
//! them and return them. Their high half is one that no value has: as a real it is not a number, and as
//! a string it is not UTF-8.

use crate::machine::Address;
use crate::pcode::Cell;
use rustc_hash::FxHashMap;

const MARK: Cell = 0x7FF9_F8F8 << 32;
/// The low halves from here on are addresses somewhere in a [`Stretch`].
const FIRST_STRETCH: Cell = MARK + 2;

/// Why a value is unknown. What is worked out from both kinds is shared.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unknown {
    /// It has too many values to follow.
    Private,
    Shared,
}

impl Unknown {
    pub fn cell(self) -> Cell {
        MARK + self as Cell
    }

    pub fn of(cell: Cell) -> Option<Self> {
        match cell.wrapping_sub(MARK) {
            0 => Some(Self::Private),
            1..=0xFFFF_FFFF => Some(Self::Shared),
            _ => None,
        }
    }

    pub fn among(cells: &[Cell]) -> Option<Self> {
        cells.iter().filter_map(|&cell| Self::of(cell)).max()
    }
}

/// A value that stands for both.
pub fn joined(one: Cell, other: Cell) -> Cell {
    if one == other {
        one
    } else {
        Unknown::among(&[one, other]).unwrap_or(Unknown::Private).cell()
    }
}

/// An array that has been given an unknown index.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stretch {
    pub start: Address,
    pub cells: u32,
    pub index: Unknown,
}

#[derive(Default)]
pub struct Stretches {
    all: Vec<Stretch>,
    addresses: FxHashMap<Stretch, Cell>,
}

impl Stretches {
    pub fn address_in(&mut self, stretch: Stretch) -> Cell {
        *self.addresses.entry(stretch).or_insert_with(|| {
            self.all.push(stretch);
            FIRST_STRETCH + self.all.len() as Cell - 1
        })
    }

    pub fn around(&self, address: Cell) -> Option<Stretch> {
        self.all.get(usize::try_from(address.wrapping_sub(FIRST_STRETCH)).ok()?).copied()
    }
}
