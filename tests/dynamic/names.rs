//! A hint is the order that was meant, or there is none.

use crate::{Sorted, parse};
use monomial_order::prelude::*;

fn message(name: &str) -> String {
    DynOrder::parse(name, 4).unwrap_err().message().into()
}

/// The expression that `name` is, or that its hint ends with.
fn meaning(name: &str) -> String {
    if DynOrder::parse(name, 4).is_ok() {
        return name.into();
    }
    let message = message(name);
    let (hint, _) = message.split_once("` here").unwrap_or_else(|| panic!("{message}"));
    hint.rsplit('`').next().unwrap().into()
}

fn with_weights(text: &str) -> DynOrder {
    parse(&text.replace("[w, ...]", "[2, 1, 1, 3]"), 4)
}

#[test]
fn the_names_of_sage_and_sympy_mean_what_those_sort_by() {
    let rows = Sorted::rows(include_str!("../data/names.tsv"));
    assert_eq!(rows.len(), 18);
    for row in rows {
        row.check(&with_weights(&meaning(row.spelling)));
    }
}

#[test]
fn the_names_of_singular_and_macaulay2_mean_what_their_readers_give() {
    for name in
        "lp ip rp ls is rs dp Dp ds Ds wp(2,1,1,3) Wp(2,1,1,3) ws(2,1,1,3) Ws(2,1,1,3)".split(' ')
    {
        assert_eq!(DynOrder::parse_singular(name, 4), Ok(with_weights(&meaning(name))), "{name}");
    }
    for name in ["Lex", "GLex", "GRevLex", "RevLex", "GroupLex", "GroupRevLex"] {
        assert_eq!(DynOrder::parse_macaulay2(name, 4), Ok(parse(&meaning(name), 4)), "{name}");
    }
    assert!(
        message("wp(0,1)").ends_with("(if a weight is zero or less, `grevlex` breaks the ties)")
    );
}

#[test]
fn a_known_name_gets_its_meaning_in_any_case() {
    for (name, ours) in [
        ("gradlex", "grlex"),
        ("NegLex", "symlex"),
        ("NEG_DEG_REV_LEX", "graded(gt, revlex)"),
        ("WDegLex", "weighted(lt, [w, ...], lex)"),
        ("LP", "lex"),
        ("tdeg", "grevlex"),
        ("PLEX", "lex"),
        ("lgrevlex", "converse(grevlex)"),
        ("negativedegreelexicographic", "graded(gt, lex)"),
        ("negdegrevelx", "graded(gt, revlex)"),
        ("lex(lte)", "le"),
        ("lex(GEQ)", "ge"),
    ] {
        assert_eq!(meaning(name), ours, "{name}");
    }
}

#[test]
fn a_doubt_is_shown() {
    for (name, hint) in [
        ("DP", "`Dp`, which is `grlex` here, or `dp`, which is `grevlex` here?"),
        ("REVLEX", "`revlex`, or `RevLex`, which is `symlex` here?"),
        ("grelex", "`grevlex` or `grlex`?"),
    ] {
        assert_eq!(message(name), format!("unknown order `{name}`; did you mean {hint}"));
    }
}

#[test]
fn a_slip_gets_a_guess() {
    for (slip, word) in [
        ("grevelx", "grevlex"),
        ("oclex", "colex"),
        ("revlx", "revlex"),
        ("GREVLEX", "grevlex"),
        ("lxe", "lex"),
        ("degrevlx", "degrevlex"),
        ("wieghtd", "weighted"),
        ("blocks", "block"),
        ("oreq", "or_eq"),
    ] {
        assert_eq!(message(slip), format!("unknown order `{slip}`; did you mean `{word}`?"));
    }
}

#[test]
fn no_guess_crosses_a_prefix() {
    let prefixes = ["neg", "n", "w", "wneg", "inv", "i", "r", "l", "rev", "anti", "local", "neg_"];
    let words = ["lex", "colex", "revlex", "grlex", "grevlex", "deglex", "degrevlex", "invlex"];
    let names = prefixes.iter().flat_map(|prefix| words.map(|word| format!("{prefix}{word}")));
    for name in names.chain(["grlexw", "degcolex", "inverse", "hex"].map(String::from)) {
        let Err(error) = DynOrder::parse(&name, 4) else { continue };
        let guess =
            error.message().split("did you mean `").nth(1).and_then(|rest| rest.split('`').next());
        assert!(guess.is_none_or(|guess| guess == name.replace('_', "")), "{error}");
    }
}
