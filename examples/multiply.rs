//! Sparse multiplication on an `Accumulator`, shown on Fateman's benchmark: f (f + 1) with
//! f = (1 + x + y + z + t)^15, modulo a prime. One algorithm, on three kinds of monomial.

use monomial_order::terms::Accumulator;
use monomial_order::{KeyMonoid, MonoidError, Monomial, MonomialMonoid, StaticMonoid};
use monomial_order::{orders::Grevlex, prelude::*};
use std::time::Instant;

type Terms<S> = [(<S as MonomialMonoid>::Monomial, u32)];

/// So many products of terms are summed at a time, which keeps the accumulator in the cache.
const BAND: usize = 1 << 17;
/// So many random products for each band show where to cut.
const SAMPLES: usize = 16;

/// The product of two normalised lists, modulo a prime under 2^16.
///
/// A small one is a single loop over `f`. A large one is made in bands, from the top down.
pub fn multiply<S: MonomialMonoid>(
    s: &S,
    prime: u32,
    f: &Terms<S>,
    g: &Terms<S>,
) -> Result<Vec<(S::Monomial, u32)>, MonoidError> {
    let (mut sum, mut product) = (Accumulator::<S, u64>::new(s), Vec::new());
    let mut rests = vec![g; f.len()];
    for floor in floors(s, f, g).into_iter().map(Some).chain([None]) {
        for (&(m, c), rest) in f.iter().zip(&mut rests) {
            let is_in_band = |term: &(_, _)| s.mul(m, term.0) > floor;
            let len = if floor.is_some() { rest.partition_point(is_in_band) } else { rest.len() };
            sum.add_multiple(m, &rest[..len], |total, &d| *total += u64::from(c * d))?;
            *rest = &rest[len..];
        }
        let reduce = |total| Some((total % u64::from(prime)) as u32).filter(|&c| c != 0);
        sum.drain_into(&mut product, reduce);
    }
    Ok(product)
}

/// The monomials between the bands, descending.
fn floors<S: MonomialMonoid>(s: &S, f: &Terms<S>, g: &Terms<S>) -> Vec<S::Monomial> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut pick = |list: &Terms<S>| list[rng.usize(..list.len())].0;
    let samples = 0..f.len().saturating_mul(g.len()) / BAND * SAMPLES;
    let mut products = Vec::from_iter(samples.filter_map(|_| s.mul(pick(f), pick(g))));
    products.sort_unstable_by(|a, b| b.cmp(a));
    products.into_iter().skip(SAMPLES / 2).step_by(SAMPLES).collect()
}

const PRIME: u32 = 32003;

fn fateman<S: MonomialMonoid<Exponent = u16>>(
    name: &str,
    s: &S,
    power: usize,
) -> Result<(), MonoidError> {
    let linear = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0; 4]];
    let linear =
        linear.iter().map(|x| Ok((s.encode(x)?, 1))).collect::<Result<Vec<_>, MonoidError>>()?;
    let f = (1..power).try_fold(linear.clone(), |f, _| multiply(s, PRIME, &linear, &f))?;
    let mut f_plus_one = f.clone();
    f_plus_one[f.len() - 1].1 += 1;

    let start = Instant::now();
    let product = multiply(s, PRIME, &f, &f_plus_one)?;
    println!("{name:<18}{:>9.1?} for {} terms", start.elapsed(), product.len());

    // Where every variable is 1, f is 5^power.
    let f = (0..power).fold(1, |f, _| f * 5 % PRIME);
    assert_eq!(product.iter().map(|term| term.1).sum::<u32>() % PRIME, f * (f + 1) % PRIME);
    assert_eq!(Some(product.len()), multi_index_count(4, 0..=2 * power));
    assert!(product.is_sorted_by(|a, b| a.0 > b.0));
    Ok(())
}

fn race(power: usize) -> Result<(), MonoidError> {
    fateman("arrays", &StaticMonoid::<Monomial<Grevlex, u16, 4>>::new(), power)?;
    fateman("compile-time keys", &StaticMonoid::<PackedKey<Grevlex, [u16; 4], u32>>::new(), power)?;
    fateman("run-time keys", &KeyMonoid::<u16, 1>::new(&Grevlex, 4)?, power)
}

fn main() -> Result<(), MonoidError> {
    race(15)
}

/// The power 8 is the first to need more than one band.
#[test]
fn every_kind_of_monomial_gives_the_product() {
    race(8).unwrap();
}
