//! The saved form of `Monomial`: the sequence of its exponents.

use monomial_order::Monomial;
use monomial_order::orders::{Grevlex, Lex};
use serde_json::{from_str, to_string};

type Xyz = Monomial<Grevlex, u8, 3>;

#[test]
fn the_saved_sample_is_read_and_written_as_it_stands() {
    let sample = include_str!("../data/saved/polynomial.json").trim_end();
    let terms = [([1, 0, 2], 3), ([0, 2, 0], -1), ([0, 0, 0], 7)].map(|(x, c)| (Xyz::new(x), c));
    assert_eq!(from_str::<Vec<(Xyz, i32)>>(sample).unwrap(), terms);
    assert_eq!(to_string(&terms).unwrap(), sample);
}

#[test]
fn any_arity_and_any_value_is_saved() {
    let long: [u16; 100] = std::array::from_fn(|at| 600 * at as u16);
    let text = to_string(&long[..]).unwrap();
    assert_eq!(to_string(&Monomial::<Lex, _, 100>::new(long)).unwrap(), text);
    assert_eq!(from_str::<Monomial<Lex, u16, 100>>(&text).unwrap().exponents(), long);

    assert_eq!(to_string(&Monomial::<Lex, u8, 0>::new([])).unwrap(), "[]");
    assert_eq!(from_str::<Monomial<Lex, u8, 0>>("[]").unwrap(), Monomial::default());

    let extremes = "[-9223372036854775808,9223372036854775807]";
    assert_eq!(
        from_str::<Monomial<Lex, i64, 2>>(extremes).unwrap().exponents(),
        [i64::MIN, i64::MAX]
    );
}

#[test]
fn what_is_no_such_monomial_is_refused_with_the_cause() {
    for (text, cause) in [
        ("[1,2]", "invalid length 2, expected a sequence of length 3"),
        ("[1,2,3,4,5]", "invalid length 5, expected a sequence of length 3"),
        ("[1,256,3]", "`256`, expected u8"),
        ("[1,-1,3]", "`-1`, expected u8"),
        ("[1,0.5,3]", "`0.5`, expected u8"),
        ("\"x0\"", "one exponent for each variable"),
    ] {
        let message = from_str::<Xyz>(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}
