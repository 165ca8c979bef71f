//! A field's place in an integer key.

/// Where a field's value lies in a key.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slot {
    pub(crate) shift: u32,
    pub(crate) bits: u32,
    /// The value that is stored as zero.
    pub(crate) least: i128,
}

impl Slot {
    pub(crate) const EMPTY: Slot = Slot { shift: 0, bits: 0, least: 0 };
}

pub(crate) const fn bit_length(value: i128) -> u32 {
    i128::BITS - value.leading_zeros()
}
