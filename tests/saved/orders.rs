//! `DynOrder` as it is saved. The sample must stay readable, so never rewrite it.

use monomial_order::prelude::*;

#[test]
fn the_sample_is_read_and_written_as_it_stands() {
    let sample = include_str!("../data/saved/orders.json");
    let weighted = DynOrder::from_weights(&[2, -3], &DynOrder::parse("colex", 2).unwrap());
    let expected = [
        DynOrder::from_order(order!(grevlex), 3),
        DynOrder::parse("or_eq(graded(gt, revlex(lt)))", 5000),
        DynOrder::from_blocks(&[DynOrder::parse("lex", 1).unwrap(), weighted.unwrap()]),
    ]
    .map(Result::unwrap);
    assert_eq!(serde_json::from_str::<Vec<DynOrder>>(sample).unwrap(), expected);
    let unindented: String = sample.lines().map(str::trim).collect();
    assert_eq!(serde_json::to_string(&expected).unwrap(), unindented);
}

#[test]
fn formats_without_field_names_or_borrowed_text_are_read() {
    let read: DynOrder = serde_json::from_reader(&br#"["graded(lt,\n lex)", 2]"#[..]).unwrap();
    assert_eq!(read, DynOrder::parse("grlex", 2).unwrap());
}

#[test]
fn what_is_no_order_is_refused() {
    for (saved, words) in [
        (r#"{"text": "grevelx", "arity": 3}"#, "line 1, column 1: unknown order `grevelx`"),
        (r#"{"text": "block(2 => lex)", "arity": 3}"#, "the blocks cover 2 coordinates"),
        (r#"{"text": "matrix(lt, [[1, 1], [2, 2]])", "arity": 2}"#, "rank 1, not 2"),
        (r#"{"text": "lex", "arity": -1}"#, "expected usize"),
        (r#"{"text": "lex"}"#, "missing field `arity`"),
        (r#"{"text": "lex", "arity": 3, "descending": true}"#, "unknown field `descending`"),
        (r#""lex""#, "expected an order's text and arity"),
    ] {
        let error = serde_json::from_str::<DynOrder>(saved).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}
