//! A user's program. `run` builds it outside the workspace, with and without the crate renamed.

use monomial_order::prelude::*;

#[derive(Clone, Copy, MonomialOrder)]
#[order(block(1 => lex, 2 => grevlex))]
struct EliminateT;

#[derive(Debug, PartialEq, Eq, MonomialOrder)]
#[order(grevlex)]
struct Mono([u16; 3]);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut monomials = vec![[0u16, 2, 0], [1, 0, 1]];
    order!(grevlex).sort(&mut monomials);
    assert_eq!(monomials, [[1, 0, 1], [0, 2, 0]]);
    assert!(Mono([1, 0, 1]).pack::<u64>()? < Mono([0, 2, 0]).pack()?);
    assert_eq!(multi_indices::<u8, 3>(order!(grsymlex), 0..=4)?.rank(&[1, 0, 1]), Some(6));
    let parsed = DynOrder::parse("weighted(lt, [1, 0, 0], grevlex)", 3)?;
    assert_eq!(DynOrder::from_order(EliminateT, 3)?, parsed);
    println!("the program works");
    Ok(())
}
