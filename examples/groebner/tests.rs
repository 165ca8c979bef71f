//! The example against Singular 4.3.1, and on bad input.

use super::{FIELD, in_words, polynomial, run, solve, text};
use monomial_order::DynOrder;

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    table.lines().skip(1).map(|line| line.split('\t').collect())
}

/// A basis is a set, but each polynomial must be spelled as Singular spells it.
fn check(generators: &str, order: &str, expected: &str) {
    let system = text::parse(generators, FIELD).unwrap();
    let basis = solve(&system, order).unwrap();
    let mut found = Vec::from_iter(basis.iter().map(|f| text::print(f, &system.variables, FIELD)));
    let mut expected = Vec::from_iter(expected.split(','));
    found.sort();
    expected.sort();
    assert_eq!(found, expected, "{generators} in {order}");
}

#[test]
fn small_bases_term_by_term() {
    for row in rows(include_str!("../../tests/data/groebner.tsv")) {
        check(&format!("variables: a b c d\n{}", row[1]), row[2], row[4]);
    }
    let basis = "a*e-f^2-1,d^2-c*e,c*d-b*e,b*d-f^2-1,a*d-e,c^2-f^2-1,b*c-e,a*c-d,b^2-d,a*b-c,a^2-b,\
        d*f^2-e^2+d,c*f^2-d*e+c,b*f^2-c*e+b,a*f^2-b*e+a,f^4-b*e^2+2*f^2+1";
    check("b-a^2,c-a^3,d-a*c,e-b*c,f^2-a*e+1", "grevlex", basis);
}

/// The benchmark `programs` checks the other five.
#[test]
fn the_quick_systems_by_size_and_checksum() {
    let rows = rows(include_str!("../../tests/data/systems.tsv"));
    let quick: Vec<_> = rows.filter(|row| ["katsura7", "eco9"].contains(&row[0])).collect();
    assert_eq!(quick.len(), 2);
    for row in quick {
        let basis = solve(&text::parse(row[7], FIELD).unwrap(), row[2]).unwrap();
        let checksum = polynomial::checksum(&basis, FIELD) as usize;
        let found = [basis.len(), basis.iter().map(Vec::len).sum(), checksum];
        assert_eq!(found.map(|number| number.to_string()), row[4..7], "{}", row[0]);
    }
}

/// The generators fit one word, but substituting gives a = h^900, which does not.
#[test]
fn keys_widen_when_a_degree_outgrows_them() {
    let generators = "a-b^30, b-h^30, c, d, e, f, g";
    let system = text::parse(generators, FIELD).unwrap();
    assert!(in_words::<1>(&system, &DynOrder::parse("lex", 8).unwrap()).is_none());
    check(generators, "lex", "a-h^900,b-h^30,c,d,e,f,g");
}

#[test]
fn systems_as_people_write_them() {
    check(
        "\u{feff}# a comment\r\nx10 - x2\r\n\r\n2*x10*x10 - 2 # more\r\n",
        "lex",
        "x2-x10,x10^2-1",
    );
    check("variables: y, x\nx^2\n - y,\n32004*y - 1,", "lex", "x^2-1,y-1");
    check("x - 1\r- y + 2", "lex", "x-1,y-2");
    check("x, x - 1, 0", "grevlex", "1");
    assert!(run(&[]).unwrap().starts_with("variables: a b c d\na+b+c+d\nb^2+2*b*d+d^2\n"));
}

#[test]
fn bad_input_is_refused_with_its_line() {
    for (input, message) in [
        ("x + y\nx * ", "line 2: expected an integer or one of the variables, but the polynomial"),
        ("x,\n\n2x", "line 3: expected `+`, `-`, `*` or a comma, found `x`"),
        ("x^70000", "line 1: expected an exponent of at most 65535, found `70000`"),
        ("x\nx^40000*x^40000", "line 2: expected an exponent of at most 65535"),
        ("x^-1", "line 1: expected an exponent"),
        ("variables: x\nx + y", "line 2: expected an integer or one of the variables, found `y`"),
        ("variables: x x", "line 1: `x` is not a new name"),
        ("x/2", "found `/`"),
        ("x\0-\0y\0", "save it as UTF-8"),
        ("# nothing", "there is no polynomial"),
    ] {
        let said = text::parse(input, FIELD).err().unwrap();
        assert!(said.contains(message), "{input}: {said}");
    }
    let refusal = |input, order| solve(&text::parse(input, FIELD).unwrap(), order).unwrap_err();
    assert!(refusal("x - y", "revlex").to_string().contains("not global"));
    assert!(refusal("x - y^300, y - z^300", "lex").to_string().contains("past 65535"));
}
