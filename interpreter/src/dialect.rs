//! Where the dialects give the same text different meanings. Everything else is common to them.

use crate::Dialect;

#[derive(Clone, Copy)]
pub(crate) struct Rules {
    /// The parent runs the statements of a `cobegin` in order, and only naming a process starts one.
    pub starts_by_name: bool,
    /// `random(n)` gives 0..abs(n), and not 0..n-1.
    pub random_includes_bound: bool,
    /// `mod` is never negative, and needs a positive divisor.
    pub standard_mod: bool,
    pub integer_conditions: bool,
    /// An assignment converts between characters and integers.
    pub assigns_character_codes: bool,
    pub backslash_escapes: bool,
    pub leading_zero_is_octal: bool,
    /// In a guard, a variable of the resource wins over a parameter of the same name.
    pub guard_precedes_parameters: bool,
    /// Values have standard Pascal's default widths, and reals an exponent.
    pub standard_output: bool,
    pub booleans: [&'static str; 2],
}

const BACI: Rules = Rules {
    starts_by_name: false,
    random_includes_bound: false,
    standard_mod: false,
    integer_conditions: true,
    assigns_character_codes: true,
    backslash_escapes: true,
    leading_zero_is_octal: true,
    guard_precedes_parameters: false,
    standard_output: false,
    booleans: ["FALSE", "TRUE"],
};

const PASCAL_FC: Rules = Rules {
    starts_by_name: true,
    random_includes_bound: true,
    standard_mod: true,
    integer_conditions: false,
    assigns_character_codes: false,
    backslash_escapes: false,
    leading_zero_is_octal: false,
    guard_precedes_parameters: true,
    standard_output: true,
    booleans: ["false", "true"],
};

impl Dialect {
    pub(crate) fn rules(self) -> Rules {
        match self {
            Self::Pascal => BACI,
            Self::PascalFc => PASCAL_FC,
            Self::C => Rules { booleans: ["0", "1"], ..BACI },
        }
    }
}
