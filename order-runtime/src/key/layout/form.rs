//! A weighted sum of a key's fields, worked out on words.
//!
//! Lanes of one weight are added by one multiplication, as many at a time as leave room for the sum.

use crate::base::lanes::low_bits;
use crate::description::{Slot, bit_length};
use crate::key::long;
use alloc::vec::Vec;

/// Its arithmetic wraps, so it is exact whenever the sum itself fits an `i128`.
#[derive(Clone)]
pub(super) struct Form {
    parts: Vec<Part>,
    constant: i128,
}

/// Fields of one weight, in the 64 bits from `shift` up, a multiple of `room` bits apart.
#[derive(Clone)]
struct Part {
    shift: u32,
    room: u32,
    mask: u64,
    /// Moves each of them to the top `room` bits.
    gather: u64,
    weight: i128,
}

impl Form {
    /// `terms` are fields and their weights, the lowest field first.
    pub(super) fn new(terms: impl Iterator<Item = (Slot, i128)>) -> Form {
        let mut form = Form { parts: Vec::new(), constant: 0 };
        for (slot, weight) in terms.filter(|term| term.1 != 0) {
            form.constant = form.constant.wrapping_add(weight.wrapping_mul(slot.least));
            for low in (0..slot.bits).step_by(u64::BITS as usize) {
                form.add(slot.shift + low, (slot.bits - low).min(u64::BITS), weight << low);
            }
        }
        form
    }

    fn add(&mut self, shift: u32, bits: u32, weight: i128) {
        let holds_sum = |room: &u32| bits + bit_length((u64::BITS / room - 1).into()) <= *room;
        let room = (bits + 1..u64::BITS).step_by(bits as usize + 1).find(holds_sum);
        let room = room.unwrap_or(u64::BITS);
        let near = self.parts.iter_mut().rev();
        let part = near.take_while(|part| shift - part.shift + room <= u64::BITS).find(|part| {
            let is_as_wide = part.mask.trailing_ones() == bits;
            is_as_wide && part.weight == weight && (shift - part.shift).is_multiple_of(room)
        });
        let (mask, gather) = (low_bits(bits as usize), 1 << (u64::BITS - room));
        match part {
            Some(part) => {
                part.mask |= mask << (shift - part.shift);
                part.gather |= gather >> (shift - part.shift);
            }
            None => self.parts.push(Part { shift, room, mask, gather, weight }),
        }
    }

    #[inline(always)]
    pub(super) fn of(&self, key: &[u64]) -> i128 {
        match *key {
            [only] => self.of_windows(|shift| only >> shift),
            _ => self.of_windows(|shift| long::window(key, shift)),
        }
    }

    #[inline(always)]
    fn of_windows(&self, window: impl Fn(u32) -> u64) -> i128 {
        self.parts.iter().fold(self.constant, |sum, part| {
            let gathered = (window(part.shift) & part.mask).wrapping_mul(part.gather);
            sum.wrapping_add(part.weight.wrapping_mul((gathered >> (u64::BITS - part.room)).into()))
        })
    }
}
