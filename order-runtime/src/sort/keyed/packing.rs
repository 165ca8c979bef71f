//! A key layout fitted to a sample of the rows. Nothing is added to these keys, so no guard bits.

use super::batches::Batches;
use super::sample::{Sample, Span};
use crate::base::{hash::MULTIPLIER, lanes::low_bits, memory};
use crate::description::{Field, Slot};
use crate::sort::thresholds::{BATCH, Limits, MOST_MULTIPLIED};
use alloc::vec::Vec;
use core::ops::Range;

/// Some leading fields, side by side in a word.
pub(crate) struct Packing<'a> {
    pub(super) slots: Vec<(Field<'a>, Slot)>,
    /// Long sums are worked out apart. The other fields are linear, so their part of a key is too:
    /// `offset` and the sum of `multipliers` times the exponents in `window`.
    pub(super) window: Range<usize>,
    pub(super) multipliers: Vec<u64>,
    pub(super) offset: u64,
    /// An exponent for each coordinate in `window`, held in words. An exponent is within its span
    /// if, less `least`, it has none of the bits in `beyond`.
    pub(super) least: Vec<u64>,
    pub(super) beyond: Vec<u64>,
    /// Whether every exponent is known to be.
    pub(super) holds_all: bool,
}

impl<'a> Packing<'a> {
    /// Takes as many of `fields` as fit `room` bits. `None` if memory is short.
    pub(super) fn new(
        rows: &dyn Batches,
        sample: &Sample,
        fields: impl Iterator<Item = Field<'a>>,
        room: u32,
    ) -> Option<Self> {
        let Range { start: first, end } = sample.window;
        let mut spans: Vec<Option<Span>> = memory::filled(None, end - first)?;
        let (mut slots, mut bits) = (memory::with_capacity(end - first + 1)?, 0);
        for field in fields {
            // A coordinate that the sample shows constant gets a bit all the same, except while
            // nothing varies: many such would each add their few outliers.
            let fewest_bits = u32::from(bits > 0 && !sample.is_exhaustive);
            let span = if is_long_sum(&field) {
                sample.of_sum(rows, &field)
            } else if first <= field.support().start && field.support().end <= end {
                let of_coordinate = |at| sample.of_coordinate(at, fewest_bits);
                linear_span(&field, |at| {
                    *spans[at - first].get_or_insert_with(|| of_coordinate(at))
                })
            } else {
                break;
            };
            if bits + span.bits > room {
                break;
            }
            slots.try_reserve(1).ok()?;
            slots.push((field, Slot { shift: 0, bits: span.bits, least: span.least }));
            bits += span.bits;
        }
        for (_, slot) in &mut slots {
            bits -= slot.bits;
            // A field of no bits may stand above all 64.
            slot.shift = bits % u64::BITS;
        }

        let window = match rows.arity() {
            arity @ ..=MOST_MULTIPLIED => 0..arity,
            _ => linear_support(slots.iter().map(|(field, _)| *field)),
        };
        let (mut multipliers, mut offset) = (memory::filled(0u64, window.len())?, 0u64);
        for (field, slot) in slots.iter().filter(|(field, _)| !is_long_sum(field)) {
            offset = offset.wrapping_sub((slot.least as u64) << slot.shift);
            for at in field.support() {
                let (weight, sum) =
                    (field.signed(field.weight(at).into()), &mut multipliers[at - window.start]);
                *sum = sum.wrapping_add((weight as u64) << slot.shift);
            }
        }
        let lane_bits = rows.exponent_type().bits;
        let in_lanes = |value: fn(Span) -> i128| {
            let mut words = memory::filled(0, window.len())?;
            for (place, at) in window.clone().enumerate() {
                let (word, shift) = lane(place, lane_bits);
                let exponent = spans[at - first].map_or(0, value) as u64;
                words[word] |= (exponent & low_bits(lane_bits as usize)) << shift;
            }
            Some(words)
        };
        let (least, beyond) = (in_lanes(|span| span.least)?, in_lanes(|span| -1 << span.bits)?);
        Some(Packing {
            slots,
            window,
            multipliers,
            offset,
            least,
            beyond,
            holds_all: sample.is_exhaustive,
        })
    }

    /// Whether some sampled rows get enough distinct keys. If not, the rows have few values or the
    /// keys decide little, and the comparator is sooner done.
    pub(crate) fn tells_apart(&self, rows: &dyn Batches, sample: &Sample, limits: &Limits) -> bool {
        let (witnesses, mut keys) =
            (&sample.indices[..limits.witnesses.min(sample.indices.len())], [0; BATCH]);
        rows.pack(self, witnesses, &mut keys);
        // A bit for each hash of twelve bits.
        let mut seen = [0u64; 64];
        let repeats = keys[..witnesses.len()].iter().filter(|key| {
            let hash = key.wrapping_mul(MULTIPLIER) >> 52;
            let (word, bit) = (&mut seen[hash as usize / 64], 1 << (hash % 64));
            core::mem::replace(word, *word | bit) & bit != 0
        });
        repeats.count() <= limits.most_repeats
    }
}

/// Where exponent `at` of a row lies when the row is read as words: the word, and the shift.
#[inline(always)]
pub(super) fn lane(at: usize, lane_bits: u32) -> (usize, u32) {
    let (word, shift) = (at * lane_bits as usize / 64, (at * lane_bits as usize % 64) as u32);
    (word, if cfg!(target_endian = "big") { u64::BITS - lane_bits - shift } else { shift })
}

#[inline]
pub(super) fn is_long_sum(field: &Field<'_>) -> bool {
    field.weights.is_none() && field.support().len() > MOST_MULTIPLIED
}

/// The coordinates from the first to the last that any of `fields` needs, long sums apart.
pub(super) fn linear_support<'a>(fields: impl Iterator<Item = Field<'a>>) -> Range<usize> {
    let supports = fields.filter(|field| !is_long_sum(field)).map(|field| field.support());
    supports.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default()
}

/// The values that a field takes while each coordinate keeps to its span.
fn linear_span(field: &Field<'_>, mut span_of: impl FnMut(usize) -> Span) -> Span {
    let (mut least, mut greatest) = (0, 0);
    for at in field.support().filter(|&at| field.weight(at) != 0) {
        let (weight, span) = (field.signed(field.weight(at).into()), span_of(at));
        let (a, b) = (weight * span.least, weight * span.greatest());
        (least, greatest) = (least + a.min(b), greatest + a.max(b));
    }
    Span::between([least, greatest])
}
