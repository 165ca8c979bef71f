//! Singular's and Macaulay2's spellings, against those programs' output.

use crate::support::random::mutated;
use crate::{MACAULAY2, SINGULAR, Sorted, is_refused, parse, reader};
use fastrand::Rng;

fn rows() -> Vec<Sorted> {
    let tables =
        [include_str!("../data/spellings.tsv"), include_str!("../data/more-spellings.tsv")];
    tables.into_iter().flat_map(Sorted::rows).collect()
}

#[test]
fn each_sorts_as_its_system_does_and_prints_as_an_equal_order() {
    let rows = rows();
    assert_eq!(rows.len(), 326);
    for row in rows {
        let order = reader(row.peer).unwrap()(row.spelling, row.arity);
        let order = order.unwrap_or_else(|error| panic!("{}: {error}", row.spelling));
        row.check(&order);
        assert_eq!(parse(&order.to_string(), row.arity), order);
    }
}

#[test]
fn the_peers_spellings_are_the_orders_listed_beside_them() {
    let mut compared = 0;
    for line in include_str!("../data/peer-orders.tsv").lines() {
        let cells: Vec<_> = line.split('\t').collect();
        if let Some(read) = reader(cells[2]) {
            let arity = cells[1].parse().unwrap();
            assert_eq!(read(cells[3], arity), Ok(parse(cells[0], arity)), "{}", cells[3]);
            compared += 1;
        }
    }
    assert!(compared > 30, "{compared}");
}

#[test]
fn the_text_is_what_one_would_write() {
    for (read, text, arity, ours) in [
        (SINGULAR, "(c, dp)", 3, "grevlex"),
        (SINGULAR, "ds", 1 << 20, "graded(gt, revlex)"),
        (SINGULAR, "wp(0,1)", 2, "weighted(lt, [0, 1], grevlex)"),
        (SINGULAR, "(a(1,1),dp)", 3, "weighted(lt, [1, 1, 0], grevlex)"),
        (SINGULAR, "(a(1:2000),ls(2000))", 2000, "grsymlex"),
        (SINGULAR, "(a(2),dp(2),ls)", 3, "block(2 => weighted(lt, [2, 0], grevlex), 1 => symlex)"),
        // As `ordstr` prints it, and as a script has it.
        (SINGULAR, "lp(1),dp(2),C", 3, "block(1 => lex, 2 => grevlex)"),
        (
            SINGULAR,
            "\u{feff}( // first\r\n ws(−1, 2) /* last */ );",
            2,
            "weighted(gt, [-1, 2], revlex)",
        ),
        // Singular loses a variable here, and refuses.
        (
            SINGULAR,
            "(lp(1),lp(2),wp(2))",
            4,
            "block(1 => lex, 2 => lex, 1 => weighted(lt, [2], revlex))",
        ),
        (MACAULAY2, "GLex", usize::MAX, "grlex"),
        (MACAULAY2, "GroupLex", 3, "lex"),
        (MACAULAY2, "2, 1, Lex", 4, "block(2 => grevlex, 1 => grevlex, 1 => lex)"),
        (MACAULAY2, "ProductOrder [1, 2]", 3, "block(1 => grevlex, 2 => grevlex)"),
        // Options cut from a ring.
        (MACAULAY2, "MonomialOrder => Lex, Weights => {1,2}", 2, "weighted(lt, [1, 2], lex)"),
        (MACAULAY2, "Degrees => {1,2}", 2, "weighted(lt, [1, 2], revlex)"),
        (MACAULAY2, "{}", 0, "lex"),
        (MACAULAY2, "{2}", 5, "block(2 => grevlex, 3 => grevlex)"),
        (
            MACAULAY2,
            "MonomialOrder => { -- local\n RevLex -* all *- }, Global => false",
            2,
            "symlex",
        ),
    ] {
        assert_eq!(read(text, arity).map(|order| order.to_string()).as_deref(), Ok(ours), "{text}");
    }
}

#[test]
fn refusals_point_at_their_cause() {
    for (text, culprit, words) in [
        ("", "", "found nothing"),
        ("(lp(2),dp(2))", "dp(2)", "takes 2 variables, but the arity of 3 leaves it 1"),
        ("wp(1,2)", "wp(1,2)", "the blocks take 2 variables, but the arity is 3"),
        ("(dp,a(1,2))", "(dp,a(1,2))", "the blocks take 1 variable, but"),
        ("(a(1,2,3),c)", "(a(1,2,3),c)", "no block orders the variables"),
        ("(c,dp,C)", "C", "one `c` or `C` at most"),
        ("(lp(3),dp(0))", "dp(0)", "has no variables"),
        ("dp(-1)", "-1", "cannot be negative"),
        ("dp(1,2)", "dp(1,2)", "one size or none"),
        ("dp(n)", "n", "found `n`; write its value"),
        ("wp", "wp", "needs its weights"),
        ("wp(1,2*3,4)", "*", "write the value out"),
        ("wp(1,2.5,4)", "2.5", "scale the whole row"),
        ("wp(1,0x2,4)", "0x2", "a decimal integer"),
        ("wp(1,2147483648,4)", "2147483648", "weight out of range"),
        ("(ws(0),dp)", "ws(0)", "ties all powers"),
        ("(A(1,-1),dp)", "-1", "use `a`"),
        ("M(1,0,1)", "M(1,0,1)", "a square matrix"),
        ("(M(1,1,2,2),lp)", "M(1,1,2,2)", "rank 1, not 2"),
        ("(dp(1),a(0,6,7),dp(2))", "7", "past the last variable"),
        ("(IS(0),dp)", "IS(0)", "`IS` orders a module"),
        ("(lp,DP)", "DP", "unknown Singular ordering `DP`"),
        ("(lp,dp", "(", "never closed"),
        ("\"dp\"", "\"", "without quotes"),
    ] {
        is_refused(SINGULAR, text, 3, culprit, words);
    }
    for (text, culprit, words) in [
        ("{2, Lex => 2}", "Lex => 2", "takes 2 variables"),
        ("NCLex => 3", "NCLex => 3", "`NCLex` orders words"),
        ("{Lex => n}", "n", "write its value"),
        ("GRevLex => {1,0,1}", "0", "positive degrees"),
        ("Weights => 1", "Weights => 1", "write `Weights => {w, ...}`"),
        ("Weights => {{1,2}}", "{1,2}", "one integer"),
        ("Eliminate => 1", "Eliminate => 1", "write `Eliminate n`"),
        ("GLex => 3", "GLex => 3", "write `GLex`"),
        ("Position => 3", "Position => 3", "write `Position => Up`"),
        ("{Lex,}", "}", "expected an ordering"),
        ("lex", "lex", "unknown Macaulay2 ordering `lex`"),
        ("MonomialOrder => Lex => 1, 2", "2", "paste the whole ring"),
    ] {
        is_refused(MACAULAY2, text, 3, culprit, words);
    }
}

#[test]
fn the_limits_hold() {
    let rows = |count| format!("({}dp)", "a(1,2),".repeat(count));
    assert_eq!(SINGULAR(&rows(64), 2), Ok(parse("weighted(lt, [1, 2], lex)", 2)));
    let blocks = SINGULAR(&format!("({}C)", "a(1,2),dp(2),".repeat(512)), 1024);
    assert_eq!(blocks.map(|order| order.arity()), Ok(1024));
    for (read, text, arity, words) in [
        (SINGULAR, rows(65), 2, "nested more than 64"),
        (SINGULAR, rows(20_000), 2, "nested more than 64"),
        (SINGULAR, "(a(1,2),dp)".into(), usize::MAX, "past the limit of 1024"),
        (SINGULAR, "(lp,dp)".into(), 1025, "past the limit of 1024"),
        (SINGULAR, format!("M(1:{})", 129 * 129), 129, "past the limit of 128"),
        (SINGULAR, "wp(2:99999999999999999999)".into(), 3, "expands to more than"),
        (SINGULAR, "wp(-99999999999999999999..99999999999999999999)".into(), 3, "expands to more"),
        (MACAULAY2, "9999:9999:9999:()".into(), 3, "expands to more than"),
        (MACAULAY2, "Eliminate 99999999999".into(), usize::MAX, "expands to more than"),
        (MACAULAY2, format!("{}1", "1:".repeat(20_000)), 3, "nested more than 64"),
        (MACAULAY2, "{".repeat(20_000) + &"}".repeat(20_000), 3, "nested more than 64"),
    ] {
        let error = read(&text, arity).unwrap_err();
        assert!(error.message().contains(words), "{text:.50}: {error}");
    }
}

#[test]
fn no_mutation_panics() {
    let (mut rng, rows, mut accepted) = (Rng::with_seed(1), rows(), 0);
    for _ in 0..12_000 {
        let (row, other) = (&rows[rng.usize(..rows.len())], &rows[rng.usize(..rows.len())]);
        let mut text = row.spelling.to_string();
        let at = rng.usize(..=text.len());
        match rng.u8(..4) {
            0 => text.insert_str(at, other.spelling),
            1 => text.insert_str(at, rng.choice([":2", "..3", "0", ",a(1)", "--", ";"]).unwrap()),
            _ => text = mutated(&mut rng, &text),
        }
        // What expands past the limit takes a while to.
        if text.contains("21474") || text.contains("99999") {
            continue;
        }
        let arity = (row.arity + rng.usize(..3)).saturating_sub(1);
        match reader(row.peer).unwrap()(&text, arity) {
            Ok(order) => {
                assert_eq!(parse(&order.to_string(), arity), order, "{text}");
                accepted += 1;
            }
            Err(error) => {
                assert!(text.get(error.position().unwrap().span.clone()).is_some(), "{text}")
            }
        }
    }
    assert!((500..6000).contains(&accepted), "{accepted} were accepted");
}
