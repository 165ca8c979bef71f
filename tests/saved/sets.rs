//! Index sets through serde. The saved samples must open in every release.

use monomial_order::{IndexSet, SparseIndexSet, order};

fn read(text: &str) -> Result<IndexSet<u8>, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

#[test]
fn the_saved_sample_opens_and_is_what_is_written() {
    let sample = include_str!("../data/saved/index-set.json").trim();
    let set = IndexSet::<u8>::builder(3).each_at_most(&[1; 3]).weighted_sum(&[0, 1, 1], ..=1);
    let set = set.build(&order!(grsymlex)).unwrap();
    assert_eq!(serde_json::to_string(&set).unwrap(), sample);
    assert_eq!(read(sample), Ok(set));
    assert_eq!(serde_json::from_str::<IndexSet<u64>>(sample).unwrap().rank(&[1, 1, 0]), Some(4));
}

#[test]
fn ranks_survive() {
    let of = IndexSet::<u8>::builder;
    for set in [of(9).hyperbolic(0.6, 7), of(1).sum(..=255), of(4).sum(..0), of(0), of(0).sum(1..)]
    {
        let set = set.build(&order!(graded(gt, revlex))).unwrap();
        let again = read(&serde_json::to_string(&set).unwrap()).unwrap();
        assert_eq!(again, set);
        assert!(set.iter().enumerate().all(|(rank, index)| again.rank(index) == Some(rank)));
    }
}

#[test]
fn the_list_alone_gives_the_ranks() {
    // No monomial order lists these so.
    let set = read(r#"{"indices": [[1], [0], [2]], "dimension": 1}"#).unwrap();
    assert_eq!([0, 1, 2, 3].map(|e| set.rank(&[e])), [Some(1), Some(0), Some(2), None]);
    assert_eq!((set.rank_of_sum(0, 0), set.is_downward_closed()), (Some(2), true));
    assert_eq!(read("[1, [[1], [0], [2]]]"), Ok(set));
}

#[test]
fn ranks_that_follow_no_order_survive() {
    let mut pushed = IndexSet::from_sequence(2, [[2, 0], [0, 2], [1, 1]]).unwrap();
    pushed.push_index(&[0, 0]).unwrap();
    let sample = include_str!("../data/saved/index-sequence.json").trim();
    assert_eq!(serde_json::to_string(&pushed).unwrap(), sample);

    let cost = |x: &[u8]| f64::from(x[0]).sqrt() + f64::from(x[1]);
    for set in [pushed, IndexSet::cheapest(2, 30, cost, &order!(lex)).unwrap()] {
        let mut again = read(&serde_json::to_string(&set).unwrap()).unwrap();
        assert_eq!(again, set);
        assert_eq!(again.push_index(&[99, 99]), Ok(set.len()));
        assert!(set.iter().enumerate().all(|(rank, index)| again.rank(index) == Some(rank)));
    }
}

fn read_sparse(text: &str) -> Result<SparseIndexSet<u8>, String> {
    serde_json::from_str(text).map_err(|error| error.to_string())
}

#[test]
fn the_sparse_samples_open_and_are_what_is_written() {
    let (order, of) = (order!(grsymlex), IndexSet::<u8>::builder);
    let listed = include_str!("../data/saved/sparse-listed.json").trim();
    let degrees = include_str!("../data/saved/sparse-degrees.json").trim();
    for (sample, set, index, rank) in [
        (listed, of(3).weighted_sum(&[1, 3, 2], ..=3), [(0, 1), (2, 1)], 5),
        (degrees, of(70_000).sum(..=2), [(69_998, 1), (69_999, 1)], 2_450_104_999),
    ] {
        let set = set.build_sparse(&order).unwrap();
        assert_eq!(serde_json::to_string(&set).unwrap(), sample);
        assert_eq!(read_sparse(sample).unwrap().rank(index), Some(rank));
        assert_eq!(read_sparse(sample), Ok(set));
    }
}

#[test]
fn sparse_ranks_survive() {
    let of = IndexSet::<u8>::builder;
    for set in [of(9).hyperbolic(0.6, 7), of(3).sum(2..=4), of(4).sum(..0), of(0)] {
        let set = set.build_sparse(&order!(graded(gt, colex))).unwrap();
        let again = read_sparse(&serde_json::to_string(&set).unwrap()).unwrap();
        assert_eq!(again, set);
        assert!(set.iter().enumerate().all(|(rank, index)| again.rank(index) == Some(rank)));
    }
}

#[test]
fn what_would_be_a_broken_sparse_set_is_refused() {
    let listed = |indices| format!(r#"{{"listed": {indices}}}"#);
    let degrees = |least, greatest| {
        let order =
            r#""graded":true,"degrees_descend":false,"from_last":false,"exponents_descend":true"#;
        format!(r#"{{"degrees": {{"least": {least}, "greatest": {greatest}, {order}}}}}"#)
    };
    for (dimension, indices, words) in [
        (2, listed("[[[0,1]],[],[[0,1]]]"), "index 2 repeats"),
        (2, listed("[[[1,1],[0,1]]]"), "ascending"),
        (2, listed("[[[1,1],[1,1]]]"), "each variable once"),
        (2, listed("[[[1,0]]]"), "no exponent of zero"),
        (2, listed("[[[2,1]],[]]"), "no variable 2"),
        (2, listed("[[[1,256]]]"), "256"),
        (1 << 21, listed("[]"), "limit of 1048576"),
        (2, degrees(0, 256), "256"),
        (2, degrees(3, 2), "least <= greatest"),
        (0, degrees(0, 2), "needs a variable"),
        (1000, degrees(0, 200), "usize"),
        (
            2,
            degrees(0, 2).replace("true", "false").replace("d\":false,\"from", "d\":true,\"from"),
            "graded",
        ),
    ] {
        let error = read_sparse(&format!(r#"{{"indices": {indices}, "dimension": {dimension}}}"#));
        assert!(error.as_ref().is_err_and(|error| error.contains(words)), "{words}: {error:?}");
    }
}

#[test]
fn what_would_be_a_broken_set_is_refused() {
    for (dimension, indices, words) in [
        ("2", "[[0,1],[1,0],[0,1]]", "index 2 repeats an earlier one"),
        ("0", "[[],[]]", "index 1 repeats"),
        ("2", "[[0,1],[1]]", "index 1 has length 1, but index 0 has length 2"),
        ("2", "[[0,1,2]]", "has length 3, but the set has dimension 2"),
        ("1048577", "[]", "limit of 1048576"),
        ("-1", "[]", "-1"),
        ("1", "[[256]]", "256"),
        ("1", "[[-1]]", "-1"),
        ("1", "[[0.5]]", "0.5"),
        ("1", "[0]", "a list of exponents"),
        ("1", "null", "a list of indices"),
        ("1", r#"[], "order": "lex""#, "unknown field `order`"),
        ("1", r#"[], "dimension": 2"#, "duplicate field"),
        ("1", &format!("[[{}0]]", "0,".repeat(1 << 20)), "limit of 1048576"),
    ] {
        let error = read(&format!(r#"{{"dimension": {dimension}, "indices": {indices}}}"#));
        assert!(error.as_ref().is_err_and(|error| error.contains(words)), "{words}: {error:?}");
    }
    assert!(read(r#"{"dimension": 1}"#).unwrap_err().contains("missing field `indices`"));
    assert!(read(r#"{"indices": []}"#).unwrap_err().contains("missing field `dimension`"));
}

#[test]
#[ignore = "reads 2^26 exponents, which takes long without optimisation"]
fn a_set_past_the_limit_is_refused() {
    let zeros = ",0".repeat((1 << 20) - 1);
    let indices: Vec<_> = (0..=64).map(|first| format!("[{first}{zeros}]")).collect();
    let text = |len| format!(r#"{{"dimension":1048576,"indices":[{}]}}"#, indices[..len].join(","));
    assert_eq!(read(&text(64)).map(|set| set.len()), Ok(64));
    assert!(read(&text(65)).map(|_| ()).unwrap_err().contains("more than 64 indices"));
}
