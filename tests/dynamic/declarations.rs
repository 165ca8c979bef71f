//! Whole rings of Singular and Macaulay2, against those programs' output.

use crate::support::random::mutated;
use crate::{MACAULAY2, Reader, SINGULAR, Sorted, is_refused, parse, reader};
use fastrand::Rng;
use monomial_order::prelude::*;

const EITHER: Reader = |text, _| DynOrder::parse_declaration(text);

fn rows() -> Vec<(String, Sorted)> {
    let text =
        |row: &Sorted| row.spelling.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
    let rows = Sorted::rows(include_str!("../data/declarations.tsv"));
    rows.into_iter().map(|row| (text(&row), row)).collect()
}

#[test]
fn each_sorts_as_its_system_does_and_only_at_its_own_arity() {
    let (rows, mut uncounted) = (rows(), 0);
    assert_eq!(rows.len(), 225);
    for (text, row) in rows {
        let read = reader(row.peer).unwrap();
        let order = read(&text, row.arity).unwrap_or_else(|error| panic!("{text}: {error}"));
        row.check(&order);
        assert_eq!(parse(&order.to_string(), row.arity), order);
        match DynOrder::parse_declaration(&text) {
            Ok(counted) => assert_eq!(counted, order, "{text}"),
            Err(error) => {
                assert!(error.message().contains("does not show how many"), "{text}: {error}");
                uncounted += 1;
                continue;
            }
        }
        for arity in [row.arity - 1, row.arity + 1] {
            let message = read(&text, arity).unwrap_err().to_string();
            let numbers = [format!("has {} variable", row.arity), format!("arity is {arity}")];
            assert!(numbers.iter().all(|number| message.contains(number)), "{text}: {message}");
        }
    }
    assert_eq!(uncounted, 7);
}

#[test]
fn the_wrong_reader_names_the_right_one() {
    for (text, row) in rows() {
        // Too little to tell the system by, or a second ring in a comment or a string.
        if text == "ring r;" || text.contains("-* ring") || text.contains("\"QQ[a]") {
            continue;
        }
        let other = if row.peer == "Singular" { MACAULAY2 } else { SINGULAR };
        for read in [DynOrder::parse, other] {
            let message = read(&text, row.arity).expect_err(&text).to_string();
            let function = format!("`DynOrder::parse_{}`", row.peer.to_lowercase());
            assert!(message.contains(&function), "{text}: {message}");
        }
    }
}

#[test]
fn a_list_of_blocks_gets_its_expression() {
    for (text, words) in [
        ("degrevlex(2),lex(3)", "write `block(2 => grevlex, 3 => lex)`"),
        ("negdeglex(1), invlex(4)", "write `block(1 => graded(gt, lex), 4 => colex)`"),
        ("deglex(5)", "write `grlex`"),
        ("dp(2),lp(3),C", "`DynOrder::parse_singular`"),
    ] {
        is_refused(DynOrder::parse, text, 5, text, words);
    }
    // Slips in our own language are not taken for rings.
    for text in ["graded[lt, lex]", "gradd[lt, lex]", "wp[1, 2]", "weighted(lt, W[0], lex)"] {
        assert!(!DynOrder::parse(text, 2).unwrap_err().message().contains("ring"), "{text}");
    }
}

#[test]
fn singulars_refusals_point_at_their_cause() {
    for (text, culprit, words) in [
        ("ring r = 0,(x,y),dp;", "(x,y)", "has 2 variables, but the arity is 3"),
        ("ring r = 0,(w,x,y,z(1..n)),dp;", "(w,x,y,z(1..n))", "at least 4 variables"),
        ("ring r = 0,(x,y,z);", "0,(x,y,z)", "three parts"),
        ("ring r = 0,x,y,z,dp;", "0,x,y,z,dp", "put each list in parentheses"),
        ("ring r = 0,(x,y,z),lp(1),dp;", "0,(x,y,z),lp(1),dp", "put each list in parentheses"),
        ("ring r = 0,(x,y z),dp;", "y z", "between commas"),
        ("ring r = 0,(x,y,z,),dp;", "(x,y,z,)", "expected a variable"),
        ("ring r = 0,(a..c),dp;", "a..c", "write each one out"),
        ("ring r = 0,x(1..3,1..1),dp;", "1..3,1..1", "write `x(1..2)(1..3)`"),
        ("ring r = 0,(x,y\u{200b},z),dp;", "\u{200b}", "U+200B"),
        ("ring r = 0,(x,y,z),wp(w);", "w", "write its value"),
        ("ring r = 0,(x,y,z),dp\nideal i = x;", "ideal", "unexpected `ideal`"),
        ("ring r = 0,(x,y,z,dp;", "(", "never closed"),
        ("ring r = ring(L);", "ring(L)", "`string(basering);`"),
        ("ring r = L[1];", "L[1]", "`string(basering);`"),
        ("ring r = create_ring(0, 3, \"lp\");", "create_ring(0, 3, \"lp\")", "not written out"),
        ("ring r", "ring r", "expected a name and `=`"),
        ("my ring r = 0,(x,y,z),dp;", "my", "starts with `ring`"),
        ("ring r = 0,(x,y,z),dp; ring s = 0,(x,y,z),lp;", "ring", "a second ring"),
        ("ring r = 0,(x,y,z),dp; def s = changeord(L); setring s;", "setring", "a second ring"),
        ("\"ring r = 0,(x,y,z),dp;\"", "\"", "without quotes"),
    ] {
        is_refused(SINGULAR, text, 3, culprit, words);
    }
}

#[test]
fn macaulay2s_refusals_point_at_their_cause() {
    let paste = "paste what `toString (options R).MonomialOrder` prints";
    for (text, culprit, words) in [
        ("QQ[x][y,z]", "[y,z]", "has 2 variables, but the arity is 3"),
        ("QQ[a..c, Degrees => {{1,0},{0,1},{1,1}}]", "{{1,0},{0,1},{1,1}}", paste),
        ("QQ[a..c, Degrees => {2:{1,0},{0,1}}, Heft => {1,0}]", "{2:{1,0},{0,1}}", paste),
        ("QQ[a..c, DegreeRank => 2, Heft => {1,2}]", "{1,2}", paste),
        ("QQ[a..c, DegreeGroup => G]", "G", paste),
        ("QQ[a..c, Degrees => entries M]", "entries M", paste),
        ("QQ[a..c, Weights => w, MonomialOrder => Lex]", "w", paste),
        ("QQ[a..c, Degrees => {1,2}]", "{1,2}", "2 degrees, but the ring has 3 variables"),
        ("QQ[a..c, Degrees => {1,2,{3,4}}]", "{3,4}", "number of components"),
        ("QQ[a..c, Weights => {1,2}]", "{1,2}", "2 weights, but the ring has 3 variables"),
        ("QQ[a..c, Local => flag]", "flag", "`Local => true`"),
        ("QQ[a..c, Degree => {1,2,3}]", "Degree", "unknown option `Degree`"),
        ("QQ[a..c, MonomialOrder =>]", "MonomialOrder", "has no value"),
        ("QQ[a..c, Global => false Weights => {3:-1}]", "Weights", "needs a `,`"),
        ("QQ[a,b, MonomialOrder => Weights => {1,2}, Lex]", "Lex", "`Lex` is no variable"),
        ("QQ[a..c, MonomialOrder = Lex]", "MonomialOrder = Lex", "expected an option"),
        ("QQ[a..c, Variables => 3]", "3", "remove one of them"),
        ("QQ[x, y z]", "y z", "between commas"),
        ("QQ[x，y，z]", "，", "U+FF0C"),
        ("R = \u{1b}[32mQQ\u{1b}[0m[x,y,z]", "\u{1b}", "colour code"),
        ("QQ[x1..x3]", "x1..x3", "write `a..d` or `x_1..x_4`"),
        ("QQ[x_1...x_3]", "x_1...x_3", "expected a range"),
        ("QQ[x_1..<x_4]", "x_1..<x_4", "use `..`"),
        ("QQ[x_1..x_(1,3)]", "x_1..x_(1,3)", "number of indices"),
        ("QQ[x] ** QQ[y,z]", "QQ[x] ** QQ[y,z]", "`toExternalString monoid R`"),
        ("QQ[x,y,z]/I ** S", "QQ[x,y,z]/I ** S", "`toExternalString monoid R`"),
        ("F = frac(QQ[x,y,z])", "F = frac(QQ[x,y,z])", "one ring written out"),
        ("R = QQ[x,y,z]\nS = R[t]", "[", "a second ring"),
        ("R = QQ[x,y,z]; S = newRing(R, Degrees => {1,2,3})", "newRing", "a second ring"),
        ("R = QQ[x,y,z", "[", "never closed"),
    ] {
        is_refused(MACAULAY2, text, 3, culprit, words);
    }
}

#[test]
fn without_an_arity_the_text_must_show_one() {
    for (text, culprit, words) in [
        ("ring r = 0,(x(1..n),t),dp;", "x(1..n)", "does not show how many"),
        ("QQ[t, x_1..x_n]", "x_1..x_n", "does not show how many"),
        ("QQ[gens R, t]", "gens R", "does not show how many"),
        ("(lp(1),dp)", "(lp(1),dp)", "needs its arity"),
    ] {
        is_refused(EITHER, text, 0, culprit, words);
    }
}

#[test]
fn the_limits_hold() {
    assert_eq!(EITHER("ring r = 0,x(1..1000)(1..1000),Dp;", 0), Ok(parse("grlex", 1_000_000)));
    assert_eq!(EITHER("QQ{x_1..x_5000}", 0), Ok(parse("graded(gt, revlex)", 5000)));
    let many = 20_000;
    for (text, words) in [
        (format!("ring r = 0,x{},dp;", "(1..9999)".repeat(9)), "too many variables"),
        (format!("ring r = 0,{}x{},dp;", "(".repeat(many), ")".repeat(many)), "nested more"),
        (format!("QQ[{}x{}]", "{".repeat(many), "}".repeat(many)), "nested more"),
        (format!("QQ[{}x]", "1:".repeat(many)), "nested more"),
        ("QQ{x_1..x_999999999}".into(), "expands to more than"),
        ("QQ[x_1..x_2000, Degrees => {1..2000}]".into(), "past the limit of 1024"),
        ("ring (".repeat(many), "nested more"),
    ] {
        let error = DynOrder::parse_declaration(&text).unwrap_err();
        assert!(error.message().contains(words), "{text:.50}: {error}");
    }
}

#[test]
fn no_mutation_panics() {
    const PIECES: &[&str] = &[
        "..",
        "..<",
        "_",
        ":",
        ";",
        "\n",
        "\"",
        "'",
        "@",
        "=",
        "=>",
        ",",
        "/",
        "**",
        "--",
        "//",
        "-*",
        "ring ",
        "setring",
        "()",
        "[]",
        "{}",
        "(monoid",
        "vars ",
        "symbol ",
        "é",
        "0",
        ",Degrees=>",
        ",Heft=>{}",
        ",Variables=>",
    ];
    let (mut rng, rows, mut accepted) = (Rng::with_seed(1), rows(), 0);
    for _ in 0..5_000 {
        let (text, row) = &rows[rng.usize(..rows.len())];
        let mut text = text.clone();
        for _ in 0..rng.u8(1..3) {
            let places: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
            let at = rng.usize(..places.len());
            let end = places[(at + rng.usize(..8)).min(places.len() - 1)];
            match rng.u8(..3) {
                0 => text.insert_str(places[at], rng.choice(PIECES).unwrap()),
                1 => text.replace_range(places[at]..end, ""),
                _ => text = mutated(&mut rng, &text),
            }
        }
        // What expands past the limit takes a while to.
        if text.contains("21474") || text.contains("99999") {
            continue;
        }
        for read in [reader(row.peer).unwrap(), EITHER, DynOrder::parse] {
            match read(&text, row.arity) {
                Ok(order) => {
                    assert_eq!(parse(&order.to_string(), order.arity()), order, "{text}");
                    accepted += 1;
                }
                Err(error) => {
                    assert!(text.get(error.position().unwrap().span.clone()).is_some(), "{text}")
                }
            }
        }
    }
    assert!((500..5000).contains(&accepted), "{accepted} were accepted");
}
