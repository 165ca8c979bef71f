//! A key layout fitted to a sample of the rows. Nothing is added to these keys, so no guard bits.

use super::rows::Rows;
use super::sample::{Sample, Span};
use crate::base::exponent::Exponent;
use crate::base::memory;
use crate::description::Field;
use crate::description::Slot;
use crate::kernel::slice;
use alloc::vec::Vec;
use core::ops::Range;

/// Up to this many coordinates, a multiplication for each costs less than a sum on its own.
const MULTIPLIED: usize = 16;

/// Keys pass through a buffer of this many on the stack.
pub(super) const BATCH: usize = 128;

/// Some leading fields, side by side in a word.
pub(super) struct Packing<'a, T> {
    pub(super) slots: Vec<(Field<'a>, Slot)>,
    pub(super) bits: u32,
    /// Those of `slots` that are long sums, which are worked out apart.
    sums: Vec<(Field<'a>, Slot)>,
    /// The other fields are linear, so their part of a key is too: the sum of `multipliers` times
    /// the exponents in `window`, less `offset`.
    window: Range<usize>,
    multipliers: Vec<u64>,
    offset: u64,
    /// An exponent is within its span if, less `least`, it has none of the bits in `beyond`.
    least: Vec<T>,
    beyond: Vec<T>,
    /// Whether every exponent is known to be.
    holds_all: bool,
}

/// The key of an outlier. It is not below the key of an earlier row, nor above that of a later one.
pub(super) struct Clamped {
    pub(super) key: u64,
    /// Whether the outlier comes after the rows that have this key of their own.
    pub(super) is_after: bool,
}

impl<'a, T: Exponent> Packing<'a, T> {
    /// Takes as many of `fields` as fit `room` bits.
    pub(super) fn new(
        rows: &impl Rows<Element = T>,
        mut sample: Sample<T>,
        fields: impl Iterator<Item = Field<'a>> + Clone,
        room: u32,
    ) -> Option<Self> {
        let packing = Self::fitted(rows, &sample, fields.clone(), room)?;
        let is_outlier = |&&at: &&usize| packing.pack_until_outlier(rows, at.., &mut [0]) == 0;
        // Values that are rare in each coordinate may be common in the rows.
        if !sample.has_trimmed.get()
            || sample.indices.iter().take(64).filter(is_outlier).count() <= 8
        {
            return Some(packing);
        }
        sample.trims = false;
        sample.has_trimmed.set(false);
        Self::fitted(rows, &sample, fields, room)
    }

    fn fitted(
        rows: &impl Rows<Element = T>,
        sample: &Sample<T>,
        fields: impl Iterator<Item = Field<'a>>,
        room: u32,
    ) -> Option<Self> {
        let mut spans: Vec<Option<Span>> = memory::filled(None, rows.arity())?;
        let (mut slots, mut bits) = (memory::with_capacity(rows.arity().min(64) + 1)?, 0);
        for field in fields {
            // A coordinate that the sample shows constant gets a bit all the same, except while
            // nothing varies: many such would each add their few outliers.
            let least_bits = u32::from(bits > 0 && !sample.is_exhaustive());
            let span = if is_long_sum(&field) {
                sample.of_value(&|at| {
                    rows.read(at, |row| field.signed(slice::sum(&row[field.support()])))
                })
            } else {
                linear_span(&field, |at| {
                    *spans[at].get_or_insert_with(|| {
                        within_type::<T>(sample.of_coordinate(rows, at), least_bits)
                    })
                })
            };
            if bits + span.bits > room {
                break;
            }
            slots.try_reserve(1).ok()?;
            slots.push((field, Slot { shift: 0, bits: span.bits, least: span.least }));
            bits += span.bits;
        }
        Some(Packing { holds_all: sample.is_exhaustive(), ..Self::laid_out(slots, bits, &spans)? })
    }

    fn laid_out(
        mut slots: Vec<(Field<'a>, Slot)>,
        bits: u32,
        spans: &[Option<Span>],
    ) -> Option<Self> {
        let mut shift = bits;
        for (_, slot) in &mut slots {
            shift -= slot.bits;
            // A field of no bits may stand above all 64.
            slot.shift = if slot.bits == 0 { 0 } else { shift };
        }
        let linear = || slots.iter().filter(|(field, _)| !is_long_sum(field));
        let window = match spans.len() {
            arity @ ..=MULTIPLIED => 0..arity,
            _ => (linear().map(|(field, _)| field.support()))
                .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
                .unwrap_or_default(),
        };
        let (mut multipliers, mut offset) = (memory::filled(0u64, window.len())?, 0u64);
        let mut least = memory::filled(T::default(), window.len())?;
        let mut beyond = memory::filled(T::default(), window.len())?;
        for (field, slot) in linear() {
            offset = offset.wrapping_add((slot.least as u64) << slot.shift);
            for at in field.support() {
                let (weight, place) =
                    (field.signed(field.weight(at).into()) as u64, at - window.start);
                multipliers[place] = multipliers[place].wrapping_add(weight << slot.shift);
                if let Some(span) = spans[at] {
                    (least[place], beyond[place]) =
                        (T::from_wide(span.least), T::from_wide(-1 << span.bits));
                }
            }
        }
        let mut sums = memory::with_capacity(slots.len() - linear().count())?;
        sums.extend(slots.iter().filter(|(field, _)| is_long_sum(field)));
        Some(Packing {
            slots,
            bits,
            sums,
            window,
            multipliers,
            offset,
            least,
            beyond,
            holds_all: false,
        })
    }

    /// Packs the rows at `indices` into `keys`, and returns how many came before any outlier.
    #[inline(never)]
    pub(super) fn pack_until_outlier(
        &self,
        rows: &impl Rows<Element = T>,
        indices: impl Iterator<Item = usize> + Clone,
        keys: &mut [u64],
    ) -> usize {
        // For a short array this is settled at compile time, and the loops over it unroll.
        let window = if rows.arity() <= MULTIPLIED { 0..rows.arity() } else { self.window.clone() };
        let len = window.len();
        let (least, beyond, multipliers) =
            (&self.least[..len], &self.beyond[..len], &self.multipliers[..len]);
        let mut count = keys.len();
        // Two loops: in one, the multiplications would take their exponents out of the test's vector.
        for (taken, index) in (0..if self.holds_all { 0 } else { count }).zip(indices.clone()) {
            let excess = rows.read(
                index,
                #[inline(always)]
                |row| {
                    let (row, mut excess) = (&row[window.start..][..len], T::default());
                    for at in 0..len {
                        let above = row[at].to_wide() - least[at].to_wide();
                        excess = T::from_wide(excess.to_wide() | above & beyond[at].to_wide());
                    }
                    excess
                },
            );
            if excess != T::default() {
                count = taken;
                break;
            }
        }
        for (key, index) in keys[..count].iter_mut().zip(indices.clone()) {
            *key = rows.read(
                index,
                #[inline(always)]
                |row| {
                    let (row, mut key) = (&row[window.start..][..len], self.offset.wrapping_neg());
                    for at in 0..len {
                        key = key
                            .wrapping_add(multipliers[at].wrapping_mul(row[at].to_wide() as u64));
                    }
                    key
                },
            );
        }
        for (field, slot) in self.sums.iter().filter(|_| rows.arity() > MULTIPLIED) {
            for (taken, index) in (0..count).zip(indices.clone()) {
                let sum = rows.read(
                    index,
                    #[inline(always)]
                    |row| slice::sum(&row[field.support()]),
                );
                let stored = field.signed(sum) - slot.least;
                if stored >> slot.bits != 0 {
                    count = taken;
                    break;
                }
                keys[taken] |= (stored as u64) << slot.shift;
            }
        }
        count
    }

    /// The first field that leaves its slot stops at the slot's end, and takes the later ones along.
    #[inline(never)]
    pub(super) fn clamp(&self, row: &[T]) -> Clamped {
        let (mut key, mut left) = (0, self.bits);
        for (field, slot) in &self.slots {
            let stored = field.value(row) - slot.least;
            if stored >> slot.bits != 0 {
                let rest = if stored > 0 { ((1u128 << left) - 1) as u64 } else { 0 };
                return Clamped { key: key | rest, is_after: stored > 0 };
            }
            key |= (stored as u64) << slot.shift;
            left -= slot.bits;
        }
        Clamped { key, is_after: false }
    }
}

fn is_long_sum(field: &Field<'_>) -> bool {
    field.weights.is_none() && field.support().len() > MULTIPLIED
}

/// A span that passed an end of the type would let the test of an exponent wrap.
fn within_type<T: Exponent>(span: Span, least_bits: u32) -> Span {
    let bits = span.bits.max(least_bits);
    Span { least: span.least.clamp(T::LANE_MIN, T::LANE_MAX - ((1 << bits) - 1)), bits }
}

/// The values that a field takes while each coordinate keeps to its span.
fn linear_span(field: &Field<'_>, mut span_of: impl FnMut(usize) -> Span) -> Span {
    let (mut least, mut greatest) = (0, 0);
    for at in field.support().filter(|&at| field.weight(at) != 0) {
        let (weight, span) = (field.signed(field.weight(at).into()), span_of(at));
        let (a, b) = (weight * span.least, weight * span.greatest());
        (least, greatest) = (least + a.min(b), greatest + a.max(b));
    }
    Span::between(least, greatest)
}
