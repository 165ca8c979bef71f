//! Whole Gröbner bases by the example `groebner`: on run-time keys, on compile-time keys and, with
//! the feature `peers`, by Singular's `std`.

mod support;
#[path = "support/systems.rs"]
mod systems;

use monomial_order::{MonomialMonoid, StaticMonoid, orders::Grevlex, prelude::*};
use support::contest::{Contest, timed};
use systems::System;

/// Singular takes seconds on some.
const ROUNDS: usize = 5;

fn enter<'a, S: MonomialMonoid<Exponent = u16> + 'a>(
    contest: &mut Contest<'a>,
    contender: &'static str,
    system: &'a System,
    s: S,
) {
    contest.enter(
        contender,
        || (),
        move |(), _| {
            let (time, basis) = timed(|| system.solve(&s));
            system.check(&s, &basis);
            time
        },
    );
}

/// Singular's own clock, round `std` alone.
#[cfg(feature = "peers")]
fn singular(system: &System) -> std::time::Duration {
    let System { arity, singular_order, text, .. } = system;
    let variables = Vec::from_iter((0..*arity).map(|at| format!("x{at}"))).join(",");
    let point = Vec::from_iter((2..arity + 2).map(|x| x.to_string())).join(",");
    let script = format!(
        "option(redSB); system(\"--ticks-per-sec\", 1000000);
        ring r = 32003, ({variables}), {singular_order}; ideal i = {text};
        int start = rtimer; ideal g = std(i); int time = rtimer - start;
        g = simplify(g, 1); map at = r, {point}; ideal values = at(g); int terms; poly sum;
        for (int k = 1; k <= size(g); k++) {{ terms = terms + size(g[k]); sum = sum + values[k]; }}
        time, size(g), terms, (int(sum) + 32003) % 32003; quit;"
    );
    let output = std::process::Command::new("Singular").args(["-q", "-c", &script]).output();
    let output = String::from_utf8(output.expect("run benches/peers/set-up").stdout).unwrap();
    let numbers = output.split_whitespace().map(|word| word.parse().expect(&output));
    let numbers: Vec<usize> = numbers.collect();
    assert_eq!(numbers[1..], system.expected);
    std::time::Duration::from_micros(numbers[0] as u64)
}

/// `W` is the fewest words that suffice. `also` enters compile-time keys, where some hold the degrees.
fn race<const W: usize>(name: &str, also: impl for<'a> Fn(&mut Contest<'a>, &'a System)) {
    let system = System::named(name);
    let contest = &mut Contest::of_rounds(ROUNDS, "basis", name, 1);
    #[cfg(feature = "peers")]
    contest.enter("Singular", || (), |(), _| singular(&system));
    enter(contest, "run-time keys", &system, system.key_monoid::<W>());
    also(contest, &system);
}

fn race_both<O: MonomialOrder<[u16; N]>, const N: usize>(name: &str, _: O) {
    let packed = StaticMonoid::<PackedKey<O, [u16; N], u64>>::new();
    race::<1>(name, |contest, system| enter(contest, "compile-time keys", system, packed));
}

fn main() {
    race_both::<_, 7>("cyclic7", Grevlex);
    race_both::<_, 9>("katsura8", Grevlex);
    race_both::<_, 7>("noon7", Grevlex);
    race_both::<_, 6>("reimer6", Grevlex);
    race::<3>("permanents6", |_, _| ());
    race_both::<_, 8>("katsura7", order!(block(2 => grevlex, 6 => grevlex)));
    race_both::<_, 9>("eco9", order!(weighted(lt, [1, 2, 1, 2, 1, 2, 1, 2, 3], revlex)));
}
