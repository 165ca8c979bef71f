//! `IndexSet` through serde. The saved sample must open in every release.

use monomial_order::{IndexSet, order};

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
