//! Types, and how their values lie in memory.

use super::{NOTE_CELLS, RoutineId, STRING_CELLS};
use crate::{Message, limits, message};
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeId(pub u32);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// What an erroneous expression has. It fits everywhere, so that one mistake is one message.
    Unknown,
    /// What a procedure gives.
    Nothing,
    Integer,
    Boolean,
    Char,
    Real,
    /// A string literal; its cell is an index into the program's texts.
    Text,
    String,
    Bitset,
    /// The item of a channel that carries no data.
    Synchronous,
    ProcessId,
    Semaphore,
    BinarySemaphore,
    TaggedSemaphore,
    Condition,
    Section,
    /// The hidden lock of a monitor.
    Monitor,
    /// The hidden lock of a shared variable or a resource.
    Region,
    /// Linda's notes.
    Board,
    Entry,
    /// `declared` keeps apart two enumerations of the same words.
    Enumeration {
        values: Vec<String>,
        declared: u32,
    },
    Range {
        base: TypeId,
        low: i32,
        high: i32,
    },
    Array {
        index: TypeId,
        low: i32,
        high: i32,
        element: TypeId,
    },
    /// C's parameter `int a[]`. It refers to any array of these that is indexed from 0, and the next
    /// variable holds that array's last index.
    OpenArray(TypeId),
    Record(Vec<Field>),
    Mailbox(Mailbox),
    /// A state cell, then a field for each entry, then the inbox.
    Process {
        routine: RoutineId,
        fields: Vec<Field>,
    },
}

/// A synchronisation object without parts. It cannot be copied or assigned.
#[derive(Clone, Copy)]
pub struct Object {
    cells: u32,
    /// The least and the greatest number that an initialiser may put in its first cell.
    pub starts_within: Option<(i32, i32)>,
}

impl Type {
    pub fn object(&self) -> Option<Object> {
        let (cells, starts_within) = match self {
            Self::Semaphore => (1, Some((0, i32::MAX))),
            Self::BinarySemaphore => (1, Some((0, 1))),
            Self::TaggedSemaphore | Self::Section => (3, Some((1, i32::MAX))),
            Self::Condition | Self::Monitor | Self::Region | Self::Entry => (1, None),
            Self::Board => (1 + limits::NOTES * NOTE_CELLS, None),
            // In full, so that a new type cannot become plain data by default.
            Self::Unknown
            | Self::Nothing
            | Self::Integer
            | Self::Boolean
            | Self::Char
            | Self::Real
            | Self::Text
            | Self::String
            | Self::Bitset
            | Self::Synchronous
            | Self::ProcessId
            | Self::Enumeration { .. }
            | Self::Range { .. }
            | Self::Array { .. }
            | Self::OpenArray(_)
            | Self::Record(_)
            | Self::Mailbox(_)
            | Self::Process { .. } => return None,
        };
        Some(Object { cells, starts_within })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub name: String,
    pub offset: u32,
    pub ty: TypeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MailboxKind {
    Mailbox,
    /// Holds nothing, and allows one process at each end.
    Channel,
    /// Belongs to a process, and keeps each item's sender.
    Inbox,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mailbox {
    pub kind: MailboxKind,
    pub capacity: u32,
    pub losses: u32,
    pub item: TypeId,
}

impl Mailbox {
    /// Cells before the items: how many there are, and how many were lost.
    pub const HEADER: u32 = 2;
}

macro_rules! predefined {
    ($($constant:ident = $ty:ident),*) => {
        enum Position { $($ty),* }
        impl TypeId {
            $(pub const $constant: TypeId = TypeId(Position::$ty as u32);)*
        }
        const PREDEFINED: &[Type] = &[$(Type::$ty),*];
    };
}
predefined!(
    UNKNOWN = Unknown,
    NOTHING = Nothing,
    INTEGER = Integer,
    BOOLEAN = Boolean,
    CHAR = Char,
    REAL = Real,
    TEXT = Text,
    STRING = String,
    BITSET = Bitset,
    SYNCHRONOUS = Synchronous,
    PROCESS_ID = ProcessId,
    SEMAPHORE = Semaphore,
    BINARY_SEMAPHORE = BinarySemaphore,
    TAGGED_SEMAPHORE = TaggedSemaphore,
    CONDITION = Condition,
    SECTION = Section,
    MONITOR = Monitor,
    REGION = Region,
    BOARD = Board,
    ENTRY = Entry
);

#[derive(Clone, Debug)]
struct Entry {
    ty: Type,
    size: u32,
    depth: u32,
    /// The first synchronisation object inside, if any.
    object: Option<TypeId>,
    holds_processes: bool,
    holds_conditions: bool,
    name: Option<String>,
}

/// Types of the same shape share an id, so that equal ids mean compatible types.
#[derive(Clone, Debug)]
pub struct Types {
    entries: Vec<Entry>,
    ids: HashMap<Type, TypeId>,
}

impl std::ops::Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.entries[id.0 as usize].ty
    }
}

impl Types {
    pub fn new() -> Self {
        let mut types = Self { entries: Vec::new(), ids: HashMap::new() };
        for ty in PREDEFINED {
            types.add(ty.clone());
        }
        types
    }

    pub fn add(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.ids.get(&ty) {
            return id;
        }
        let id = TypeId(self.entries.len() as u32);
        let parts: Vec<TypeId> = match &ty {
            Type::Array { element, .. } | Type::OpenArray(element) => vec![*element],
            Type::Mailbox(mailbox) => vec![mailbox.item],
            Type::Record(fields) | Type::Process { fields, .. } => {
                fields.iter().map(|field| field.ty).collect()
            }
            _ => Vec::new(),
        };
        let object = match &ty {
            Type::Array { .. } | Type::Record(_) => {
                parts.iter().find_map(|&part| self.object_in(part))
            }
            Type::OpenArray(element) => self.object_in(*element).or(Some(id)),
            Type::Mailbox(_) | Type::Process { .. } => Some(id),
            _ => ty.object().map(|_| id),
        };
        let depth = parts.iter().map(|&part| self.depth(part) + 1).max().unwrap_or(0);
        self.entries.push(Entry {
            size: self.measure(&ty),
            depth,
            object,
            holds_processes: matches!(ty, Type::Process { .. })
                || parts.iter().any(|&part| self.holds_processes(part)),
            holds_conditions: ty == Type::Condition
                || parts.iter().any(|&part| self.holds_conditions(part)),
            name: None,
            ty: ty.clone(),
        });
        self.ids.insert(ty, id);
        id
    }

    /// Saturates, so that the memory limit catches any excess.
    fn measure(&self, ty: &Type) -> u32 {
        let total = |fields: &[Field]| {
            fields.iter().fold(0u32, |sum, field| sum.saturating_add(self.size(field.ty)))
        };
        match ty {
            Type::String => STRING_CELLS,
            Type::Array { low, high, element, .. } => {
                high.abs_diff(*low).saturating_add(1).saturating_mul(self.size(*element))
            }
            Type::Record(fields) => total(fields).max(1),
            Type::Process { fields, .. } => total(fields).saturating_add(1),
            Type::Mailbox(mailbox) => mailbox
                .capacity
                .saturating_mul(self.slot_size(mailbox))
                .saturating_add(Mailbox::HEADER),
            _ => ty.object().map_or(1, |object| object.cells),
        }
    }

    pub fn size(&self, id: TypeId) -> u32 {
        self.entries[id.0 as usize].size
    }

    pub fn depth(&self, id: TypeId) -> u32 {
        self.entries[id.0 as usize].depth
    }

    /// The cells that one message takes up.
    pub fn slot_size(&self, mailbox: &Mailbox) -> u32 {
        self.size(mailbox.item).saturating_add(u32::from(mailbox.kind == MailboxKind::Inbox))
    }

    /// A type that holds a synchronisation object cannot be copied.
    pub fn object_in(&self, id: TypeId) -> Option<TypeId> {
        self.entries[id.0 as usize].object
    }

    pub fn holds_processes(&self, id: TypeId) -> bool {
        self.entries[id.0 as usize].holds_processes
    }

    pub fn holds_conditions(&self, id: TypeId) -> bool {
        self.entries[id.0 as usize].holds_conditions
    }

    pub fn give_name(&mut self, id: TypeId, name: &str) {
        if id.0 as usize >= PREDEFINED.len() {
            self.entries[id.0 as usize].name.get_or_insert_with(|| name.to_owned());
        }
    }

    /// The type that a value has once it is out of a variable of this type.
    pub fn base(&self, id: TypeId) -> TypeId {
        match self[id] {
            Type::Range { base, .. } => base,
            _ => id,
        }
    }

    /// The first and last value of an ordinal type.
    pub fn bounds(&self, id: TypeId) -> Option<(i32, i32)> {
        match &self[id] {
            Type::Integer => Some((i32::MIN, i32::MAX)),
            Type::Boolean => Some((0, 1)),
            Type::Char => Some((0, char::MAX as i32)),
            Type::Enumeration { values, .. } => Some((0, values.len() as i32 - 1)),
            Type::Range { low, high, .. } => Some((*low, *high)),
            _ => None,
        }
    }

    /// Whether a reference parameter can stand for a variable of this type.
    pub fn can_refer(&self, parameter: TypeId, ty: TypeId) -> bool {
        match (&self[parameter], &self[ty]) {
            (Type::OpenArray(wanted), Type::Array { low: 0, element, .. }) => wanted == element,
            _ => parameter == ty,
        }
    }

    pub fn fields(&self, id: TypeId) -> &[Field] {
        match &self[id] {
            Type::Record(fields) | Type::Process { fields, .. } => fields,
            _ => &[],
        }
    }

    pub fn mailbox(&self, id: TypeId) -> Option<Mailbox> {
        match self[id] {
            Type::Mailbox(mailbox) => Some(mailbox),
            _ => None,
        }
    }

    /// Where the inbox lies in a process object of this type.
    pub fn inbox(&self, process: TypeId) -> Option<(u32, Mailbox)> {
        let Type::Process { fields, .. } = &self[process] else { return None };
        fields.last().and_then(|field| Some((field.offset, self.mailbox(field.ty)?)))
    }

    /// A phrase such as "an integer".
    pub fn describe(&self, id: TypeId) -> Message {
        if let Some(name) = &self.entries[id.0 as usize].name {
            return message!("type-named", name = name);
        }
        match &self[id] {
            Type::Unknown | Type::Nothing => message!("type-nothing"),
            Type::Integer => message!("type-integer"),
            Type::Boolean => message!("type-boolean"),
            Type::Char => message!("type-char"),
            Type::Real => message!("type-real"),
            Type::Text | Type::String => message!("type-text"),
            Type::Bitset => message!("type-named", name = "bitset"),
            Type::Board => message!("type-named", name = "board"),
            Type::Synchronous => message!("type-named", name = "synchronous"),
            Type::ProcessId => message!("type-named", name = "processid"),
            Type::Semaphore => message!("type-semaphore"),
            Type::BinarySemaphore => message!("type-binary-semaphore"),
            Type::TaggedSemaphore => message!("type-tagged-semaphore"),
            Type::Condition => message!("type-condition"),
            Type::Section => message!("type-section"),
            Type::Monitor => message!("type-monitor"),
            Type::Region => message!("type-region"),
            Type::Entry => message!("type-entry"),
            Type::Enumeration { values, .. } => message!("type-enumeration", first = &values[0]),
            Type::Range { low, high, .. } => message!("type-range", low = *low, high = *high),
            Type::Array { low, high, .. } => message!("type-array", low = *low, high = *high),
            Type::OpenArray(_) => message!("c-type-open-array"),
            Type::Record(_) => message!("type-record"),
            Type::Mailbox(Mailbox { kind: MailboxKind::Channel, .. }) => message!("type-channel"),
            Type::Mailbox(_) => message!("type-mailbox"),
            Type::Process { .. } => message!("type-process"),
        }
    }
}
