//! The prover must be able to fail. These need Z3 and a release build, so `.ci/proofs` runs them.

use order_proofs::{BackEnd, Code, Failure, Prover, Solver, Subject};

/// `grevlex` on `[u16; 4]`, with `$sum` for the sum of `x`.
macro_rules! grevlex {
    ($sum:literal) => {
        concat!(
            "let sum = |x: &M| ",
            $sum,
            "; sum(a).cmp(&sum(b)).then([b[3], b[2], b[1]].cmp(&[a[3], a[2], a[1]]))"
        )
    };
}

fn prove(solver: Solver, subject: Subject) -> Result<(), Failure> {
    Prover::new(BackEnd::native()[0], solver).unwrap().prove(&[subject]).remove(0)
}

fn attempt(solver: Solver, order: &str, array: (&str, usize), body: &str) -> Result<(), Failure> {
    let (element, arity, code) = (array.0.parse().unwrap(), array.1, Code::Rival(body.into()));
    prove(solver, Subject { order: order.into(), element, arity, code })
}

#[track_caller]
fn counterexample(order: &str, array: (&str, usize), body: &str) -> (Vec<i128>, Vec<i128>, String) {
    match attempt(Solver::default(), order, array, body) {
        Err(Failure::Counterexample { a, b, what }) => (a, b, what),
        other => panic!("no counterexample: {other:?}"),
    }
}

#[track_caller]
fn assert_undecided(result: Result<(), Failure>, because: &str) {
    assert!(matches!(&result, Err(Failure::Undecided(why)) if why.contains(because)), "{result:?}");
}

#[test]
#[ignore = "needs Z3"]
fn the_code_without_its_fault_is_proved() {
    let body = grevlex!("(x.iter().map(|&e| u32::from(e)).sum::<u32>() + 3) & 0x3ffff");
    assert_eq!(attempt(Solver::default(), "grevlex", ("u16", 4), body), Ok(()));
}

#[test]
#[ignore = "needs Z3"]
fn a_sum_that_wraps_only_at_the_end_of_the_type() {
    let body = grevlex!("(x.iter().map(|&e| u32::from(e)).sum::<u32>() + 4) & 0x3ffff");
    let failure = attempt(Solver::default(), "grevlex", ("u16", 4), body).unwrap_err().to_string();
    assert!(failure.contains("\n  a = [") && failure.contains("\n  b = ["), "{failure}");
    assert!(failure.contains("= [65535, 65535, 65535, 65535]"), "{failure}");
}

#[test]
#[ignore = "needs Z3"]
fn a_product_that_wraps_only_between_the_two_ends() {
    let body = "let d = |at: usize| i32::from(a[at]) - i32::from(b[at]);
        (d(0) * 32767).wrapping_add(d(1) * 2).cmp(&0).then(a[0].cmp(&b[0]))";
    let (a, b, _) = counterexample("weighted(lt, [32767, 2], lex)", ("i16", 2), body);
    assert!((32767 * (a[0] - b[0]) + 2 * (a[1] - b[1])).abs() >= 1 << 31, "{a:?}, {b:?}");
}

#[test]
#[ignore = "needs Z3"]
fn one_wrong_answer_in_four_billion() {
    let body = "let right = Order.compare(a, b);
        if (a[2] == 48879) & (b[29] == 4660) { right.reverse() } else { right }";
    let (a, b, _) = counterexample("grlex", ("u16", 32), body);
    assert_eq!((a[2], b[29]), (48879, 4660));
}

#[test]
#[ignore = "needs Z3"]
fn a_row_that_is_wrong_only_where_the_first_ties() {
    let body = "order!(weighted(lt, [1000003, 999983], colex)).compare(a, b)";
    let (a, b, _) = counterexample("weighted(lt, [1000003, 999983], lex)", ("u32", 2), body);
    assert_eq!(1000003 * (a[0] - b[0]), 999983 * (b[1] - a[1]));
}

#[test]
#[ignore = "needs Z3"]
fn a_load_that_is_rarely_past_the_end() {
    let body = "unsafe { *a.as_ptr().add(usize::from(b[0] == 31337)) }.cmp(&b[0])";
    let (_, b, what) = counterexample("lex", ("u32", 1), body);
    assert!(b == [31337] && what.contains("outside its array"), "{b:?}: {what}");
}

#[test]
#[ignore = "needs Z3"]
fn poison_that_rarely_arises() {
    let body = "unsafe { (a[0] ^ 31337).unchecked_add(u32::from(b[0] == 7777)) }".into();
    let code = Code::Exercise { body, instruction: "add nuw".into() };
    let subject = Subject { order: "lex".into(), element: "u32".parse().unwrap(), arity: 1, code };
    let (a, b) = (vec![0xffff_ffff ^ 31337], vec![7777]);
    let failure = prove(Solver::default(), subject).unwrap_err();
    assert!(failure.to_string().starts_with("poison reaches"), "{failure}");
    assert!(matches!(failure, Failure::Counterexample { a: x, b: y, .. } if (&x, &y) == (&a, &b)));
}

#[test]
#[ignore = "needs Z3"]
fn right_code_that_the_model_cannot_follow_is_not_proved() {
    let divided = "(f64::from(a[0]).sqrt() - f64::from(b[0]).sqrt()).total_cmp(&0.0)";
    assert_undecided(attempt(Solver::default(), "lex", ("u32", 1), divided), "does not know");
    let looped = attempt(Solver::default(), "lex", ("u32", 1000), "a.cmp(b)");
    assert_undecided(looped, "has a loop");
}

#[test]
#[ignore = "needs Z3"]
fn a_time_out_is_no_proof() {
    // The answer is wrong where a knapsack is exactly full.
    let mut rng = fastrand::Rng::with_seed(1);
    let items = (0..32).map(|at| format!("u128::from(a[{at}] & 3) * {}", rng.u64(..)));
    let body = format!(
        "Order.compare(a, b) as i8 + i8::from({} == 1 << 68)",
        items.collect::<Vec<_>>().join(" + ")
    );
    let hurried = Solver { seconds: 1, ..Solver::default() };
    assert_undecided(attempt(hurried, "lex", ("u8", 32), &body), "no answer in 1 s");
}

#[cfg(unix)]
#[test]
#[ignore = "needs a release build"]
fn a_solver_that_denies_everything_proves_nothing() {
    use std::os::unix::fs::PermissionsExt;
    let program = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("denier");
    std::fs::write(&program, "#!/bin/sh\necho unsat; echo unsat\n").unwrap();
    std::fs::set_permissions(&program, PermissionsExt::from_mode(0o755)).unwrap();
    let solver = Solver { program, seconds: 1 };
    assert_undecided(attempt(solver, "lex", ("u8", 1), "a.cmp(b)"), "contradictory");
}
