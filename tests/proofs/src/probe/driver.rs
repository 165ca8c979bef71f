// The start of every program of probes; it is no module of this package. It reads calls from its
// input and answers each, until the input ends.

use monomial_order::__private::compare_with_branches;
use monomial_order::{MonomialArithmetic, prelude::*, relation::Converse, terms::TermMonomial};
use std::io::{Read, Write};
use std::mem::{transmute, transmute_copy};
use std::sync::Mutex;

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

/// The ways between the type `Key` and its bits, which are an `$integer`.
macro_rules! keys {
    ($integer:ty) => {
        const _: () = assert!(size_of::<Key>() == size_of::<$integer>());

        #[inline(always)]
        fn key(bits: u128) -> Key {
            // SAFETY: a key is nothing but its bits.
            unsafe { transmute_copy(&(bits as $integer)) }
        }

        #[inline(always)]
        fn give_key(key: Option<Key>) -> bool {
            // SAFETY: likewise.
            key.map(|key| say(0, unsafe { transmute_copy::<_, $integer>(&key) } as i128)).is_some()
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
    // SAFETY: each probe takes two references to integers or arrays of them, which are passed as any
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
