//! Random terms in small unknowns, against plain arithmetic at every input.

use super::*;
use fastrand::Rng;

/// A form, and the value that it should have at each input.
type Table = (Form, Vec<i128>);

fn wrap(value: i128, bits: u32, signed: bool) -> i128 {
    let half = if signed { 1 << (bits - 1) } else { 0 };
    (value + half).rem_euclid(1 << bits) - half
}

fn random_step(rng: &mut Rng, terms: &mut Terms, (x, xs): &Table, (y, ys): &Table) -> Table {
    let each = |f: &dyn Fn(i128, i128) -> i128| xs.iter().zip(ys).map(|(&x, &y)| f(x, y)).collect();
    let (bits, number) = (rng.u32(1..9), rng.i128(-40..40));
    let operation = [Bitwise::And, Bitwise::Or, Bitwise::Xor][rng.usize(..3)];
    let apply = |x: i128, y: i128| i128::try_from(operation.apply(x.into(), y.into())).unwrap();
    match rng.u8(..12) {
        0 => (x.plus(&y.shifted_left(bits)), each(&|x, y| x + (y << bits))),
        1 => (x.minus(y), each(&|x, y| x - y)),
        2 => (x.times(number).offset(bits), each(&|x, _| x * number + i128::from(bits))),
        3 => (terms.divide(x, bits).0, each(&|x, _| x >> bits)),
        4 => (terms.unsigned(x, bits), each(&|x, _| wrap(x, bits, false))),
        5 => (terms.signed(x, bits), each(&|x, _| wrap(x, bits, true))),
        6 => {
            let result = terms.bitwise(operation, x, &Form::constant(number), bits);
            (terms.unsigned(&result, bits), each(&|x, _| wrap(apply(x, number), bits, false)))
        }
        7 | 8 => {
            let result = terms.bitwise(operation, x, y, bits);
            (terms.unsigned(&result, bits), each(&|x, y| wrap(apply(x, y), bits, false)))
        }
        9 => {
            let less = terms.less(x, y);
            (terms.choice(less, x, y), each(&|x, y| x.min(y)))
        }
        10 => {
            let less = terms.negative(&x.offset(-power(bits - 1)));
            (terms.flag(less), each(&|x, _| (x < 1 << (bits - 1)).into()))
        }
        _ => {
            let half = 1 << (bits - 1);
            (terms.clamp(x, &Interval::signed(bits)), each(&|x, _| x.clamp(-half, half - 1)))
        }
    }
}

#[test]
fn terms_have_their_values_and_keep_their_bounds() {
    let inputs: Vec<_> = (0..8).flat_map(|x| (-4..4).map(move |y| [x, y])).collect();
    // The build without debug assertions is fast enough for many more.
    for seed in 0..if cfg!(debug_assertions) { 60 } else { 6000 } {
        let (mut rng, mut terms) = (Rng::with_seed(seed), Terms::new());
        terms.by_lanes = seed % 2 == 1;
        let ranges = [Interval::unsigned(3), Interval::signed(3)].into_iter().enumerate();
        let column = |at: usize| inputs.iter().map(|input| input[at]).collect();
        let mut tables: Vec<Table> =
            ranges.map(|(at, all)| (terms.free(all), column(at))).collect();
        for _ in 0..12 {
            let [x, y] = [(); 2].map(|()| &tables[rng.usize(..tables.len())]);
            tables.push(random_step(&mut rng, &mut terms, x, y));
        }
        let facts: Vec<_> = (0..terms.unknowns.len()).map(|id| terms.facts(id)).collect();
        let bounds: Vec<_> = tables.iter().map(|(form, _)| terms.bounds(form)).collect();
        for (at, input) in inputs.iter().enumerate() {
            let mut evaluation = Evaluation::new(&terms, input);
            assert!(facts.iter().all(|&fact| evaluation.holds(fact)), "seed {seed} at {input:?}");
            for ((form, values), bounds) in tables.iter().zip(&bounds) {
                assert_eq!(evaluation.value(form), values[at].into(), "seed {seed} at {input:?}");
                assert!(bounds.includes(&Interval::new(values[at], values[at])), "seed {seed}");
            }
        }
    }
}

#[test]
fn lanes_put_in_a_word_come_out_as_they_went_in() {
    let mut terms = Terms::new();
    let lanes = [(); 4].map(|()| terms.free(Interval::signed(16)));
    let place = |(lane, at): (_, u32)| terms.unsigned(lane, 16).shifted_left(16 * at);
    let word: Form = lanes.iter().zip(0..).map(place).sum();
    let flipped = terms.bitwise(Bitwise::Xor, &word, &Form::constant(0x8000_8000_8000_8000u64), 64);
    for (lane, at) in lanes.iter().zip(0..) {
        assert_eq!(terms.field(&flipped, 16 * at, 16), lane.offset(0x8000));
    }
}
