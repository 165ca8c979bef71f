//! Every sorting call against the standard library's code for the same job, on every pattern of
//! input and at every length. It ends with its worst cases.
//!
//! There are thousands of cases, so it does without criterion. An argument keeps the cases whose
//! name holds one of its `|`-separated parts, and several arguments must all match:
//! `cargo bench --bench sweep -- 'sort_flat|normalize' ' runs'`.

#[allow(dead_code, reason = "it serves every benchmark")]
#[path = "support/data.rs"]
mod data;
#[allow(dead_code, reason = "it serves every benchmark")]
#[path = "support/idiom.rs"]
mod idiom;

use data::Degrees;
use fastrand::Rng;
use idiom::Element;
use monomial_order::orders::{Grevlex, Lex};
use monomial_order::prelude::*;
use monomial_order::{Monomial, terms};
use std::cell::LazyCell;
use std::cmp::Ordering;
use std::hint::black_box;
use std::time::Instant;

const LENGTHS: [usize; 10] = [2, 5, 16, 50, 128, 500, 2_000, 30_000, 1_000_000, 10_000_000];
/// Short lists are sorted many at a time, so that the branch predictor cannot learn them.
const FEWEST_ITEMS: usize = 8_000;
const TARGET: f64 = 0.9;

#[derive(Clone, Copy)]
enum Pattern {
    Shuffled,
    /// So many sorted runs, each over the whole range.
    Runs(usize),
    Reversed,
    ReversedPairs,
    /// One sorted list, so many times over.
    Copies(usize),
    /// A sorted list, and three more.
    Appended,
    /// A shuffle of so many distinct values.
    Values(usize),
}

impl Pattern {
    fn all() -> impl Iterator<Item = (String, Pattern)> {
        use Pattern::*;
        let named = [
            ("shuffled", Shuffled),
            ("sorted", Runs(1)),
            ("reversed", Reversed),
            ("reversed pairs", ReversedPairs),
            ("appended", Appended),
            ("all equal", Values(1)),
        ];
        (named.map(|(name, pattern)| (name.to_owned(), pattern)).into_iter())
            .chain([2, 4, 8, 16, 64].map(|count| (format!("{count} runs"), Runs(count))))
            .chain([3, 20].map(|count| (format!("{count} copies"), Copies(count))))
            .chain([2, 16, 256].map(|count| (format!("{count} values"), Values(count))))
    }

    /// Whether it says anything new at this length. The longest lists take only the main patterns.
    fn suits(self, len: usize) -> bool {
        match self {
            Pattern::Runs(4 | 16)
            | Pattern::Copies(20)
            | Pattern::Values(2 | 256)
            | Pattern::ReversedPairs
                if len > 1_000_000 =>
            {
                false
            }
            Pattern::Runs(count) | Pattern::Copies(count) | Pattern::Values(count) => {
                2 * count <= len
            }
            Pattern::Appended | Pattern::ReversedPairs => len > 3,
            Pattern::Shuffled | Pattern::Reversed => true,
        }
    }

    /// A list of places in a sorted pool of distinct items.
    fn places(self, len: usize, pool: usize, rng: &mut Rng) -> Vec<usize> {
        let mut run = |len: usize| -> Vec<usize> {
            let place = |at: usize| (at * pool + rng.usize(..=pool.saturating_sub(len))) / len;
            (0..len).map(place).collect()
        };
        let mut places = match self {
            Pattern::Shuffled | Pattern::Reversed => run(len),
            Pattern::Runs(count) => (0..count).flat_map(|_| run(len.div_ceil(count))).collect(),
            Pattern::ReversedPairs => run(len.div_ceil(2)).iter().flat_map(|&at| [at; 2]).collect(),
            Pattern::Copies(count) | Pattern::Values(count) => {
                let distinct =
                    if let Pattern::Copies(_) = self { len.div_ceil(count) } else { count };
                run(distinct).repeat(len.div_ceil(distinct))
            }
            Pattern::Appended => [run(len - 3), run(1), run(1), run(1)].concat(),
        };
        places.truncate(len);
        match self {
            Pattern::Shuffled | Pattern::Values(_) => rng.shuffle(&mut places),
            Pattern::Reversed | Pattern::ReversedPairs => places.reverse(),
            _ => {}
        }
        places
    }
}

type Sort<'a, X> = &'a dyn Fn(&mut Vec<X>);

struct Sweep {
    filters: Vec<String>,
    results: Vec<(f64, String)>,
}

/// The monomials of one shape, and the longest list that is made of them.
struct Shape<'a, M> {
    name: &'a str,
    longest: usize,
    /// At most so many distinct monomials, in the order that the call sorts into.
    pool: &'a dyn Fn(usize) -> Vec<M>,
}

impl Sweep {
    /// `item` is given a monomial and its place in the list. The first of `sorts` is the baseline.
    fn race<M: Copy, X: Clone + PartialEq>(
        &mut self,
        call: &str,
        shape: &Shape<M>,
        item: fn(M, u32) -> X,
        sorts: [Sort<X>; 2],
    ) {
        for len in LENGTHS.into_iter().filter(|&len| len <= shape.longest) {
            let pool = LazyCell::new(|| (shape.pool)((2 * len).clamp(FEWEST_ITEMS, 3_000_000)));
            for (pattern_name, pattern) in Pattern::all().filter(|(_, pattern)| pattern.suits(len))
            {
                let case = format!("sweep/{call} {}, {pattern_name}, {len} items", shape.name);
                if !self.filters.iter().all(|any| any.split('|').any(|part| case.contains(part))) {
                    continue;
                }
                let mut rng = Rng::with_seed(1);
                let mut list = |_| -> Vec<X> {
                    let places = pattern.places(len, pool.len(), &mut rng);
                    places.iter().zip(0..).map(|(&place, at)| item(pool[place], at)).collect()
                };
                let lists: Vec<_> = (0..FEWEST_ITEMS.div_ceil(len)).map(&mut list).collect();
                let (ratio, seconds) = time(&lists, sorts);
                let each = seconds * 1e9 / (lists.len() * len) as f64;
                println!("speed-up: {case}/ours: {ratio:.2}x, {each:.2} ns an element");
                self.results.push((ratio, case));
            }
        }
    }
}

/// The median of the rounds' ratios, and our time in that round. A case that looks like a loss
/// gets more rounds, since among so many some would by chance.
fn time<X: Clone + PartialEq>(lists: &[Vec<X>], sorts: [Sort<X>; 2]) -> (f64, f64) {
    let fewest = if lists[0].len() < 1_000_000 { 3 } else { 1 };
    let (mut rounds, mut copies) = (Vec::new(), [lists.to_vec(), lists.to_vec()]);
    loop {
        let mut seconds = [0.0; 2];
        for who in [rounds.len() % 2, 1 - rounds.len() % 2] {
            copies[who].clone_from_slice(lists);
            let start = Instant::now();
            copies[who].iter_mut().for_each(sorts[who]);
            seconds[who] = start.elapsed().as_secs_f64();
        }
        assert!(copies[0] == copies[1], "the answers differ");
        rounds.push((seconds[0] / seconds[1], seconds[1]));
        rounds.sort_by(|a, b| a.0.total_cmp(&b.0));
        let median = rounds[rounds.len() / 2];
        if rounds.len() == 3 * fewest || (rounds.len() == fewest && median.0 >= TARGET) {
            return median;
        }
    }
}

fn pool<T: Element, const N: usize>(
    degrees: Degrees,
    len: usize,
    compare: impl Fn(&[T; N], &[T; N]) -> Ordering,
) -> Vec<[T; N]> {
    let mut pool = degrees.monomials(len, 1);
    pool.sort_unstable_by(compare);
    pool.dedup();
    pool
}

fn add(a: &u32, b: &u32) -> Option<u32> {
    Some(a.wrapping_add(*b))
}

fn std_normalize<M: PartialEq>(terms: &mut Vec<(M, u32)>, compare: impl Fn(&M, &M) -> Ordering) {
    terms.sort_by(|a, b| compare(&b.0, &a.0));
    terms.dedup_by(|next, kept| {
        let is_like = next.0 == kept.0;
        if is_like {
            kept.1 = kept.1.wrapping_add(next.1);
        }
        is_like
    });
}

fn array<O, T, const N: usize>(monomial: &Monomial<O, T, N>) -> &[T; N] {
    monomial.as_ref().try_into().unwrap()
}

fn arrays<O: MonomialOrder<[T; N]>, T: Element, const N: usize>(
    sweep: &mut Sweep,
    (order, name, degrees, longest): (O, &str, Degrees, usize),
    idiom: impl Fn(&[T; N], &[T; N]) -> Ordering + Copy,
) {
    let name = &degrees.case::<T, N>(name);
    let shape = &Shape { name, longest, pool: &|len| pool(degrees, len, idiom) };
    sweep.race("sort", shape, |x, _| x, [&|v| v.sort_unstable_by(idiom), &|v| order.sort(v)]);
    sweep.race(
        "sort_by_key",
        shape,
        |x, at| (x, at),
        [&|v: &mut Vec<([T; N], u32)>| v.sort_by(|a, b| idiom(&a.0, &b.0)), &|v| {
            order.sort_by_key(v, |term| term.0)
        }],
    );
    let descending = |len| pool(degrees, len, idiom).into_iter().rev().collect();
    sweep.race(
        "normalize",
        &Shape { name, longest: longest.min(1_000_000), pool: &descending },
        |x, at| (Monomial::<O, T, N>::new(x), at),
        [&|v| std_normalize(v, |a, b| idiom(array(a), array(b))), &|v| terms::normalize(v, add)],
    );
}

/// Neither side knows the arity when it is compiled.
fn slices<T: Element, const N: usize>(
    sweep: &mut Sweep,
    (order, name, degrees, longest): (impl SliceOrder, &str, Degrees, usize),
    idiom: impl Fn(&[T], &[T]) -> Ordering + Copy,
) {
    let (name, arity) = (&degrees.case::<T, N>(name), black_box(N));
    let ascending = |len| pool::<T, N>(degrees, len, |a, b| idiom(a, b));
    let shape = &Shape { name, longest, pool: &ascending };
    let std_flat = |v: &mut Vec<[T; N]>| {
        let mut rows: Vec<_> = v.as_flattened().chunks_exact(arity).collect();
        rows.sort_by(|a, b| idiom(a, b));
        let sorted = rows.concat();
        v.as_flattened_mut().copy_from_slice(&sorted);
    };
    sweep.race(
        "sort_flat",
        shape,
        |x, _| x,
        [&std_flat, &|v| order.sort_flat(v.as_flattened_mut(), arity)],
    );

    let shape = &Shape { name, longest: longest.min(30_000), pool: &ascending };
    let term = |x: [T; N], at| (x.to_vec(), at);
    sweep.race(
        "sort_by_slice",
        shape,
        term,
        [&|v| v.sort_by(|a, b| idiom(&a.0, &b.0)), &|v| order.sort_by_slice(v, |term| &term.0)],
    );
    sweep.race(
        "normalize_by",
        &Shape { pool: &|len| ascending(len).into_iter().rev().collect(), ..*shape },
        term,
        [&|v| std_normalize(v, |a, b| idiom(a, b)), &|v| {
            terms::normalize_by(&order, v, add).unwrap()
        }],
    );
}

fn keys(sweep: &mut Sweep) {
    let descending = |len| {
        let monomials = pool::<u16, 8>(Degrees::Mixed, len, |a, b| idiom::grevlex(a, b));
        monomials.iter().rev().map(|x| Grevlex.pack::<u64>(x).unwrap()).collect()
    };
    sweep.race(
        "normalize",
        &Shape { name: "one-word keys", longest: 10_000_000, pool: &descending },
        |key, at| (key, at),
        [&|v| std_normalize(v, Ord::cmp), &|v| terms::normalize(v, add)],
    );
}

fn main() {
    use Degrees::{Mixed, Sparse};

    let filters = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let sweep = &mut Sweep { filters, results: Vec::new() };
    arrays::<_, u16, 8>(sweep, (Grevlex, "grevlex", Mixed, 10_000_000), |a, b| {
        idiom::grevlex(a, b)
    });
    // The idiom at its best: it compares one word.
    arrays::<_, u8, 8>(sweep, (Lex, "lex", Mixed, 1_000_000), Ord::cmp);
    arrays::<_, u32, 40>(sweep, (Lex, "lex", Mixed, 30_000), Ord::cmp);
    slices::<u16, 5>(sweep, (Grevlex, "grevlex", Mixed, 30_000), idiom::grevlex);
    slices::<u8, 100>(sweep, (Grevlex, "grevlex", Sparse, 30_000), idiom::grevlex);
    slices::<u32, 100>(sweep, (Lex, "lex", Mixed, 30_000), Ord::cmp);
    keys(sweep);

    sweep.results.sort_by(|a, b| a.0.total_cmp(&b.0));
    let losses = sweep.results.partition_point(|(ratio, _)| *ratio < TARGET);
    println!("{losses} of {} cases are under {TARGET}x. The worst:", sweep.results.len());
    sweep.results.iter().take(20).for_each(|(ratio, case)| println!("worst: {ratio:.2}x {case}"));
}
