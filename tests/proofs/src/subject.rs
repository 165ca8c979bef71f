//! What a proof is about.

use std::fmt::{self, Display, Formatter};
use std::ops::RangeInclusive;
use std::str::FromStr;

/// The type of an exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Element {
    name: &'static str,
    pub(crate) bits: u32,
}

impl Element {
    const NAMES: [&str; 10] =
        ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "usize", "isize"];

    pub(crate) fn range(self) -> RangeInclusive<i128> {
        let least = if self.name.starts_with('i') { -1 << (self.bits - 1) } else { 0 };
        least..=least + ((1 << self.bits) - 1)
    }
}

impl FromStr for Element {
    type Err = String;

    fn from_str(text: &str) -> Result<Element, String> {
        let name = Element::NAMES.into_iter().find(|&name| name == text).ok_or_else(|| {
            format!("`{text}` is not an exponent type; use one of {}", Element::NAMES.join(", "))
        })?;
        // Every back end that can be proved is for a 64-bit target.
        Ok(Element { name, bits: name[1..].parse().unwrap_or(64) })
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

/// Which code for an order is proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Code {
    /// `compare` and `holds`.
    Comparator,
    /// The same, with the option `early_exit`.
    EarlyExit,
    /// `cmp`, `<` and the rest on `Monomial` and on derived types, and `converse_order`.
    Operators,
    /// The comparisons that sorts and merges use in place of `compare`.
    Merges,
    /// Products, quotients and the like of `Monomial` and of a derived type.
    Arithmetic,
    /// `pack`, into keys of this many bits.
    Keys(u32),
    /// `unpack`, and the arithmetic of such keys and of their monoid.
    KeyArithmetic(u32),
    /// The arithmetic of a `KeyMonoid` in this many words.
    KeyMonoid(u32),
    /// A Rust expression in `a` and `b` that should equal `Order.compare(a, b)`.
    Rival(String),
    /// A test of the model, which must agree with the code on many samples. Nothing is claimed of
    /// the code but that its behaviour is defined.
    Exercise {
        /// A Rust expression in `a` and `b`.
        body: String,
        /// What its IR must hold, or else it exercises something else.
        instruction: String,
    },
}

/// Some code for an order, on arrays of one type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    /// An expression, as `order!` takes it.
    pub order: String,
    /// The arrays' elements.
    pub element: Element,
    /// The arrays' length.
    pub arity: usize,
    /// The code.
    pub code: Code,
}

impl Display for Subject {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Subject { order, element, arity, code } = self;
        write!(f, "[{element}; {arity}] ")?;
        match code {
            Code::Comparator => write!(f, "{order}"),
            Code::EarlyExit => write!(f, "early_exit {order}"),
            Code::Operators => write!(f, "operators {order}"),
            Code::Merges => write!(f, "merges {order}"),
            Code::Arithmetic => write!(f, "arithmetic {order}"),
            Code::KeyArithmetic(bits) => write!(f, "u{bits} key arithmetic {order}"),
            Code::KeyMonoid(words) => write!(f, "{words}-word key monoid {order}"),
            Code::Keys(bits) => write!(f, "u{bits} keys {order}"),
            Code::Rival(body) => write!(f, "{order} as {body}"),
            Code::Exercise { body, .. } => write!(f, "{body}"),
        }
    }
}
