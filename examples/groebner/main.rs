//! Computes fifteen reduced Gröbner bases and compares each with Singular's.

mod buchberger;
mod polynomial;

use monomial_order::prelude::*;
use polynomial::{Polynomial, parse};

fn main() {
    let polynomials = |list: &str| list.split(',').map(parse).collect::<Vec<Polynomial>>();
    let mut checked = 0;
    for line in include_str!("../../tests/data/groebner.tsv").lines().skip(1) {
        let [system, generators, order, _, expected] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("expected five columns: {line}")
        };
        let generators = &polynomials(generators);
        let mut basis = match order {
            "lex(lt)" => buchberger::reduced_basis(order!(lex), generators),
            "grlex(lt)" => buchberger::reduced_basis(order!(grlex), generators),
            "grevlex(lt)" => buchberger::reduced_basis(order!(grevlex), generators),
            "block(1 => grevlex(lt), 3 => grevlex(lt))" => {
                buchberger::reduced_basis(order!(block(1 => grevlex, 3 => grevlex)), generators)
            }
            "weighted(lt, [1, 3, 4, 5], revlex(lt))" => {
                buchberger::reduced_basis(order!(weighted(lt, [1, 3, 4, 5], revlex)), generators)
            }
            _ => panic!("no order is compiled in for {order}"),
        };

        // A basis is a set, but the terms of each polynomial must come in Singular's order.
        let mut expected = polynomials(expected);
        expected.sort();
        basis.sort();
        assert_eq!(basis, expected, "{system} under {order}");
        println!("{system:<9} {order:<42} {} polynomials, as in Singular", basis.len());
        checked += 1;
    }
    assert_eq!(checked, 15);
}

#[test]
fn reproduces_singular() {
    main();
}
