//! A static library with its own panic handler and no allocator, so it cannot be built if
//! anything brings in `std` or `alloc`.

#![no_std]

use monomial_order::prelude::*;

#[derive(PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Mono([u8; 3]);

#[unsafe(no_mangle)]
pub extern "C" fn rank_of_least(monomials: &mut [[u8; 3]; 4]) -> usize {
    order!(weighted(lt, [1, 2, 3], lex)).sort(monomials);
    let key = Mono(monomials[0]).pack::<u32>().unwrap_or_default();
    let set = multi_indices::<u8, 3>(order!(grsymlex), 0..=4);
    set.ok().and_then(|set| set.rank(&key.unpack())).unwrap_or(usize::MAX)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
