// The start of every program of probes; it is no module of this package. It reads calls from its
// input and answers each, until the input ends.

use monomial_order::__private::compare_with_branches;
use monomial_order::{KeyMonoid, MonomialArithmetic, MonomialMonoid, StaticMonoid};
use monomial_order::{prelude::*, relation::Converse, terms::TermMonomial};
use std::io::{Read, Write};
use std::mem::{transmute, transmute_copy};
use std::sync::{LazyLock, Mutex};

static SAID: Mutex<Vec<i128>> = Mutex::new(Vec::new());

/// Gives an answer besides a probe's result. The model knows this function by its name.
#[unsafe(no_mangle)]
#[inline(never)]
pub extern "C" fn say(at: usize, answer: i128) {
    SAID.lock().unwrap()[at] = answer;
}

/// An array as a type that wraps it, with no copy.
#[inline(always)]
fn view<M, X>(array: &M) -> &X {
    const { assert!(size_of::<M>() == size_of::<X>() && align_of::<M>() == align_of::<X>()) };
    // SAFETY: the probes ask only for types that are laid out as the array is.
    unsafe { transmute(array) }
}

/// A monoid of keys, and the ways between a key and its bits: an `$integer`, rotated by `$turn`.
macro_rules! keys {
    ($monoid:ty = $new:expr, $integer:ty, $turn:literal) => {
        type Monoid = $monoid;
        type Key = <Monoid as MonomialMonoid>::Monomial;
        const _: () = assert!(size_of::<Key>() == size_of::<$integer>());
        static MONOID: LazyLock<Monoid> = LazyLock::new(|| $new);

        /// What a probe on keys takes.
        #[repr(C)]
        pub struct Keyed {
            bits: u128,
            monoid: Monoid,
        }

        impl Keyed {
            #[inline(always)]
            fn key(&self) -> Key {
                // SAFETY: a key is nothing but its bits.
                unsafe { transmute_copy(&(self.bits as $integer).rotate_left($turn)) }
            }
        }

        /// Says the words of a monoid that is never dropped, and counts them.
        fn say_monoid() -> usize {
            let words: *const i128 =
                (&raw const *Box::leak(Box::new(Keyed { bits: 0, monoid: $new }))).cast();
            let count = size_of::<Keyed>() / 16 - 1;
            // SAFETY: they lie in the box. Padding is read too, which the black box has made opaque.
            (0..count).for_each(|at| {
                say(at, unsafe { std::hint::black_box(words).add(1 + at).read_volatile() })
            });
            count
        }

        #[inline(always)]
        fn give_key(key: Option<Key>) -> bool {
            // SAFETY: a key is nothing but its bits.
            key.map(|key| {
                say(0, unsafe { transmute_copy::<_, $integer>(&key) }.rotate_left($turn) as i128)
            })
            .is_some()
        }
    };
}

fn word() -> Option<u128> {
    let mut bytes = [0; 16];
    std::io::stdin().read_exact(&mut bytes).ok().map(|()| u128::from_le_bytes(bytes))
}

fn answer() -> Option<()> {
    let (probe, words) = (PROBES[word()? as usize][word()? as usize], word()?);
    *SAID.lock().unwrap() = vec![0; word()? as usize];
    let [a, b]: [Option<Vec<u128>>; 2] = [(); 2].map(|()| (0..words).map(|_| word()).collect());
    let (a, b) = (a?, b?);
    // SAFETY: each probe takes two references to arrays or to `Keyed`s, which are passed as any
    // thin references are, and the caller sends enough words for them.
    let result = unsafe {
        let probe: fn(*const u128, *const u128) -> i128 = transmute(probe);
        probe(a.as_ptr(), b.as_ptr())
    };
    let answers = [&[result], &SAID.lock().unwrap()[..]].concat();
    let bytes: Vec<_> = answers.into_iter().flat_map(i128::to_le_bytes).collect();
    std::io::stdout().write_all(&bytes).and_then(|()| std::io::stdout().flush()).ok()
}

fn main() {
    while answer().is_some() {}
}
