//! Characters and numbers as they arrive from papers, terminals and other programs.

use crate::{is_refused, parse};
use monomial_order::prelude::*;

#[test]
fn signs_and_suffixes() {
    let order = parse("weighted(lt, [−1, +1, 255u8, -128i8, 0x7fi8], lex)", 5);
    assert_eq!(order.to_string(), "weighted(lt, [-1, 1, 255, -128, 127], lex)");
    assert_eq!(format!("{:?}", order!(weighted(lt, [-1, +1], lex))), "weighted(lt, [-1, 1], lex)");
}

#[test]
fn a_bad_weight_gets_its_remedy() {
    for (weights, words) in [
        (&["2.5", "5/2", "-.5", "1e-3", "2.0f32"][..], "scale the whole row"),
        (&["300u8", "-1u8", "128i8", "-129i8", "-1usize", "-1u128"], "remove the suffix"),
        (&["W", "N + 1"], "a `const` or a variable cannot be read"),
    ] {
        for weight in weights {
            is_refused(
                DynOrder::parse,
                &format!("weighted(lt, [{weight}, 1], lex)"),
                2,
                weight,
                words,
            );
            is_refused(DynOrder::parse, &format!("matrix(lt, [[{weight}]])"), 1, weight, words);
        }
    }
    is_refused(DynOrder::parse, "weighted(lt, W, lex)", 2, "W", "a `const`");
    is_refused(DynOrder::parse, "block(256u8 => lex)", 256, "256u8", "does not fit `u8`");
}

#[test]
fn a_stray_character_is_named() {
    for (text, culprit, words) in [
        ("\"grevlex\"", "\"", "without quotes"),
        ("'grevlex'", "'", "without quotes"),
        ("“grevlex”", "“", "without quotes"),
        ("`grevlex`", "`", "without quotes"),
        ("grev\u{200b}lex", "\u{200b}", "invisible character U+200B"),
        ("grevlex\u{2060}", "\u{2060}", "invisible character U+2060"),
        ("grev\u{ad}lex", "\u{ad}", "invisible character U+00AD"),
        ("grev\u{feff}lex", "\u{feff}", "invisible character U+FEFF"),
        ("grev\u{200e}lex", "\u{200e}", "invisible character U+200E"),
        ("l\0e\0x\0", "\0", "UTF-16"),
        ("gr\u{435}vlex", "gr\u{435}vlex", "U+0435"),
        ("weighted(lt, [–1, 1], lex)", "–", "U+2013"),
        ("graded（lt, lex)", "（", "U+FF08"),
        ("(lp(1),dp)", "(lp(1),dp)", "parse_singular"),
    ] {
        is_refused(DynOrder::parse, text, 2, culprit, words);
    }
}

#[test]
fn any_text_that_is_read_prints_as_one_that_is() {
    // With the usual spaces, the text that prints would be past the limit.
    let empty = "0=>lex,".repeat(4_130_000 / 7);
    let order = parse(&format!("block({empty}2=>grlex)"), 2);
    assert!(order.to_string().len() <= 4 << 20 && order == parse("grlex", 2));
    let error = DynOrder::from_blocks(&[order.clone(), order]).unwrap_err();
    assert!(error.message().ends_with("remove its empty blocks"), "{error}");
}
