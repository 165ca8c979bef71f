//! The largest orders build and run in a small stack, whichever crates are optimised.

use crate::user_crate::{self, Profile};
use fastrand::Rng;
use std::path::Path;

fn permutation(arity: usize, then: &str) -> String {
    let mut indices: Vec<_> = (0..arity).collect();
    Rng::with_seed(1).shuffle(&mut indices);
    format!("permute({indices:?}, {then})")
}

fn run_large_orders(name: &str, profile: Profile) {
    let mut rng = Rng::with_seed(1);
    let rows: [[u8; 32]; 32] = [(); 32].map(|_| [(); 32].map(|_| rng.u8(1..10)));
    // An optimised build has no stack to fear, and takes long over so much straight-line code.
    let (kernels, size) = if profile.user_level == 0 { (64, 32) } else { (2, 2) };
    let rows: Vec<_> = rows[..size].iter().map(|row| &row[..size]).collect();
    let blocks = "3 => grevlex, 1 => colex, ".repeat(256);
    let orders = [
        ("permutation", format!("u8, 1024, {}", permutation(1024, "grevlex"))),
        ("blocks", format!("u8, 1024, block({blocks})")),
        ("most_kernels", format!("u16, {kernels}, {}", permutation(kernels, "lex"))),
        ("matrix", format!("u32, {size}, matrix(lt, {rows:?})")),
    ];
    let macros = orders
        .map(|(name, order)| format!("macro_rules! {name} {{ () => {{ exercise!({order}) }} }}\n"));
    let (docs, code) = include_str!("large_orders.rs").split_once("\n\n").unwrap();
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension("rs");
    std::fs::write(&source, format!("{docs}\n{}{code}", macros.concat())).unwrap();
    user_crate::cargo(
        "run",
        name,
        &format!("[[bin]]\nname = '{name}'\npath = {source:?}"),
        profile,
    );
}

#[test]
fn unoptimised_without_assertions() {
    run_large_orders("unoptimised", Profile { user_level: 0, runtime_level: 0, checks: false });
}

#[test]
fn only_the_runtime_optimised() {
    run_large_orders("mixed", Profile { user_level: 0, runtime_level: 3, checks: true });
}

#[test]
fn optimised() {
    run_large_orders("optimised", Profile { user_level: 3, runtime_level: 3, checks: false });
}
