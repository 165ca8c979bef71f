//! The paper's lemmas and claims, checked exhaustively on small cases. `docs/lemmas.md` lists
//! each with its bound. The proofs are the paper's, in Rocq; these are checks of this code.

#![allow(non_snake_case, reason = "tests carry the paper's names, such as `lex_S`")]

mod graded;
mod lemma;
mod lexicographic;
mod monomial;
mod preservation;
mod scalar;
mod structures;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod weighted;

/// The page must name every test here.
#[test]
fn the_manual_lists_every_test() {
    let sources = [
        include_str!("graded.rs"),
        include_str!("lexicographic.rs"),
        include_str!("monomial.rs"),
        include_str!("scalar.rs"),
        include_str!("weighted.rs"),
    ];
    let tests = sources.iter().flat_map(|source| source.split("#[test]\nfn ").skip(1));
    let names: Vec<_> = tests.map(|test| test.split('(').next().unwrap()).collect();
    assert!(names.len() > 40);
    for name in names {
        assert!(preservation::MANUAL.contains(&format!("`{name}`")), "`{name}` is not listed");
    }
}
