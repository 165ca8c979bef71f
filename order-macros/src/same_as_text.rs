//! The macros and the run-time parser differ only in how they get their tokens. That step must not
//! change what is accepted.

#[path = "../../tests/support/random.rs"]
mod random;

use order_plan::Plan;
use proc_macro2::Span;

#[test]
fn tokens_and_text_are_accepted_and_refused_alike() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut accepted, mut same_words, mut other_words) = (0, 0, 0);
    for round in 0..6000 {
        let arity = rng.usize(..5);
        let valid = random::expression(&mut rng, arity, 2, 3);
        let text = if round % 10 == 0 { valid } else { random::mutated(&mut rng, &valid) };
        let from_text = order_plan::tokenize(&text)
            .and_then(|tokens| order_plan::parse(&tokens))
            .and_then(|expr| Plan::new(&expr, Some(arity)));
        // Rust refuses unbalanced delimiters and the like before a macro sees them. It also
        // refuses a stray byte-order mark, which in text is white space.
        let Ok(tokens) = text.parse() else {
            assert!(from_text.is_err() || text.contains('\u{feff}'), "{text}");
            continue;
        };
        match (crate::read::order(tokens, Some(arity), Span::call_site()), from_text) {
            (Ok(order), Ok(plan)) => {
                assert_eq!(order.plan, plan, "{text}");
                accepted += 1;
            }
            (Err(ours), Err(theirs)) if ours.to_string() == theirs.message => same_words += 1,
            // A broken literal can split differently, and is then quoted differently.
            (Err(_), Err(_)) => other_words += 1,
            _ => panic!("only one accepts {text}"),
        }
    }
    assert!(accepted > 600 && same_words > 2000, "{accepted} accepted, {same_words} refused");
    assert!(other_words < same_words / 100, "{other_words} refusals differ in their words");
}
