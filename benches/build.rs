//! Writes the benchmarked orders out at each arity, since the macros take weights as literals.

use std::fmt::Write;

fn main() {
    let mut code = String::new();
    for n in [3, 4, 7, 8, 16, 32] {
        let mut rng = fastrand::Rng::with_seed(n as u64);
        let mut row = || (0..n).map(|_| rng.i32(1..=9)).collect::<Vec<_>>();
        let (weights, rows) = (row(), (0..n).map(|_| row()).collect::<Vec<_>>());
        let (low, high) = (n / 2, n - n / 2);
        for (family, expression, idiom) in [
            ("Lex", "lex".into(), "a.cmp(b)".into()),
            ("Grlex", "grlex".into(), "idiom::grlex(a, b)".into()),
            ("Grevlex", "grevlex".into(), "idiom::grevlex(a, b)".to_string()),
            (
                "Weighted",
                format!("weighted(lt, {weights:?}, revlex)"),
                format!("idiom::weighted(&{weights:?}, a, b)"),
            ),
            (
                "Block",
                format!("block({low} => grevlex, {high} => grevlex)"),
                format!("idiom::two_blocks({low}, a, b)"),
            ),
            ("Matrix", format!("matrix(lt, {rows:?})"), format!("idiom::matrix(&{rows:?}, a, b)")),
        ] {
            writeln!(code, "family!({family}, {n}, ({expression}), |a, b| {idiom});").unwrap();
        }
    }
    let out = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
    std::fs::write(out.join("families.rs"), code).unwrap();
    println!("cargo::rerun-if-changed=build.rs");
}
