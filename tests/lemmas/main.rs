//! The paper's lemmas and claims, checked exhaustively on small cases. `README.md` lists
//! each with its bound. The proofs are the paper's, in Rocq; these are checks of this code.

#![allow(non_snake_case, reason = "tests carry the paper's names, such as `lex_S`")]

mod graded;
mod lemma;
mod lexicographic;
mod longer;
mod monomial;
mod preservation;
mod scalar;
mod structures;
#[path = "../support/mod.rs"]
mod support;
mod tables;
mod weighted;

/// The page must name every test here, and mark those that have no guard against vacuity.
#[test]
fn the_manual_lists_every_test() {
    let sources = [
        include_str!("graded.rs"),
        include_str!("lexicographic.rs"),
        include_str!("longer.rs"),
        include_str!("monomial.rs"),
        include_str!("scalar.rs"),
        include_str!("weighted.rs"),
    ];
    let guards = ["implies(", "equivalent(", "is_the_same_as(", "transports_monomial_orders("];
    let tests: Vec<_> =
        sources.iter().flat_map(|text| text.split("#[test]\nfn ").skip(1)).collect();
    assert!(tests.len() > 40);
    for test in tests {
        let (name, body) = test.split("\n}\n").next().unwrap().split_once('(').unwrap();
        let (_, after) = (preservation::MANUAL.split_once(&format!("`{name}`")))
            .unwrap_or_else(|| panic!("`{name}` is not listed"));
        let is_guarded = guards.iter().any(|guard| body.contains(guard));
        assert_eq!(after.starts_with('†'), !is_guarded, "the dagger on `{name}` is wrong");
    }
}
