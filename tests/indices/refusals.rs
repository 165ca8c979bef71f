//! What is refused, and what the message says.

use monomial_order::IndexSetError::*;
use monomial_order::{IndexSet, IndexSetBuilder, order};

#[test]
fn each_refusal_names_its_cause() {
    let (lex, of) = (order!(lex), IndexSet::<u8>::builder);
    let build = |set: IndexSetBuilder<u8>| set.build(&lex);
    let (for_three, set) = (order!(block(1 => lex, 2 => lex)), build(of(2).sum(..2)).unwrap());
    let length = |what, found| WrongLength { what, found, dimension: 2 };
    let (arity, wide) =
        (WrongArity { arity: 3, dimension: 2 }, TooManyVariables { limit: 1 << 20 });
    let exponent = |exponent| ExponentTooLarge { exponent, largest: 255 };
    for (result, expected, words) in [
        (build(of(2)), Infinite { variable: 0 }, "infinite"),
        (build(of(2).sum(3..)), Infinite { variable: 0 }, "variable 0"),
        (build(of(3).weighted_sum(&[1, 0, 1], ..4)), Infinite { variable: 1 }, "variable 1"),
        (build(of(2).weighted_hyperbolic(&[1, 0], 0.5, 4)), Infinite { variable: 1 }, "cap it"),
        (
            build(of(2).each_at_most(&[1]).each_at_most(&[1, 1])),
            length("the list of caps", 1),
            "caps has length 1",
        ),
        (
            build(of(2).weighted_sum(&[1; 3], ..0)),
            length("the list of a sum's weights", 3),
            "dimension 2",
        ),
        (
            build(of(2).weighted_hyperbolic(&[], 1.0, 4)),
            length("the list of a norm's weights", 0),
            "each variable",
        ),
        (IndexSet::from_indices(2, [&[0, 0][..], &[1]], &lex), length("an index", 1), "an index"),
        (
            set.union(&build(of(3).sum(..0)).unwrap(), &lex),
            length("the other set's index", 3),
            "other set",
        ),
        (of(2).sum(..0).build(&for_three), arity, "arity 3"),
        (set.union(&set, &for_three), arity, "dimension 2"),
        (set.admissible(&for_three), arity, "the same"),
        (build(of(usize::MAX).sum(..=0)), wide, "1048576"),
        (IndexSet::from_indices(usize::MAX, [[0]], &lex), wide, "fewer variables"),
        (IndexSet::from_sequence(usize::MAX, [[0]]), wide, "fewer variables"),
        (build(of(2).signed_sum(&[1, -1], 0..=0)), Infinite { variable: 0 }, "cap it"),
        (build(of(2).sum(..=256)), exponent(256), "wider type"),
        (build(of(2).hyperbolic(0.5, 1000)), exponent(1000), "1000"),
        (build(of(2).downward_closed(|_| true)), exponent(256), "tighter bounds"),
        (build(of(300).sum(..=3)), TooLarge { limit: 223_696 }, "223696"),
        (build(of(2000).hyperbolic(0.5, 9)), TooLarge { limit: 33_554 }, "tighter bounds"),
        (
            build(of(2).sum(..3).downward_closed(|x| x != [0, 1])),
            NotDownwardClosed { variable: 0, exponent: 0 },
            "from_indices",
        ),
    ] {
        assert_eq!(result, Err(expected));
        assert!(expected.to_string().contains(words), "{expected}");
    }
    for q in [0.0, -0.5, f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(build(of(2).hyperbolic(q, 3)), Err(InvalidQ));
    }
    let endless = IndexSet::<u64>::builder(500).downward_closed(|_| true);
    assert_eq!(endless.build(&lex), Err(TooLarge { limit: 134_217 }));
}

#[test]
fn the_size_limit_is_exact() {
    let dimension = 1 << 16;
    let line = |len: usize| {
        let caps: Vec<_> = (0..dimension).map(|at| if at == 0 { len - 1 } else { 0 }).collect();
        IndexSet::<u16>::builder(dimension).each_at_most(&caps).build(&order!(lex))
    };
    assert_eq!(line(1025), Err(TooLarge { limit: 1024 }));
    let mut full = line(1024).unwrap();
    assert_eq!(full.push_index(&vec![1; dimension]), Err(TooLarge { limit: 1024 }));
    assert_eq!((full.push_index(&vec![0; dimension]), full.len()), (Ok(0), 1024));
}

#[test]
fn an_empty_set_is_no_error() {
    let empty = IndexSet::<u8>::builder(2).weighted_sum(&[1, 0], 3..3).build(&order!(lex)).unwrap();
    assert_eq!((empty.len(), empty.dimension(), empty.rank(&[0, 0])), (0, 2, None));
    assert_ne!(empty, IndexSet::builder(3).sum(..0).build(&order!(lex)).unwrap());
}

/// Runs itself again in 200 MB of address space. An emulator could not start in that.
#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn nothing_aborts_under_a_memory_cap() {
    const CAPPED: &str = "INDEX_SETS_CAPPED";
    if std::env::var_os(CAPPED).is_some() {
        let build = |set: IndexSetBuilder<u64>| set.build(&order!(lex)).map(|set| set.len());
        let of = IndexSet::<u64>::builder;
        assert_eq!(build(of(1).sum(..=1 << 26)), Err(TooLarge { limit: 1 << 26 }));
        assert_eq!(build(of(1).sum(..1 << 26)), Err(NoMemory));
        assert_eq!(build(of(400).sum(..=3)), Err(TooLarge { limit: 167_772 }));
        assert_eq!(build(of(400).sum(..=2)), Err(NoMemory));
        return assert_eq!(build(of(400).sum(..=1)), Ok(401));
    }
    let output = std::process::Command::new("sh")
        .args(["-c", "ulimit -v 200000 && exec \"$0\" under_a_memory_cap"])
        .arg(std::env::current_exe().unwrap())
        .env(CAPPED, "1")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"), "{output:?}");
}

#[test]
#[ignore = "each search runs to its limit, which takes long without optimisation"]
fn a_search_that_finds_too_little_is_given_up() {
    let of = IndexSet::<u64>::builder;
    let billion = 1_000_000_000;
    for set in
        [of(9).hyperbolic(0.5, billion).sum(billion..), of(20).sum(..=100).keep_if(|x| x[0] > 100)]
    {
        assert_eq!(set.build(&order!(lex)), Err(TooSparse));
    }
}
