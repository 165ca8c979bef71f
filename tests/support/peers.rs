//! The rows of `data/peer-orders.tsv`.

pub struct Row {
    pub expression: &'static str,
    pub arity: usize,
    pub peer: &'static str,
    pub ascending: Vec<Vec<i128>>,
}

pub fn rows() -> Vec<Row> {
    let vector = |text: &str| text.split(',').map(|value| value.parse().unwrap()).collect();
    let row = |line: &'static str| {
        let [expression, arity, peer, _, ascending] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("five columns: {line}")
        };
        let ascending = ascending.split(' ').map(vector).collect();
        Row { expression, arity: arity.parse().unwrap(), peer, ascending }
    };
    let rows: Vec<_> = include_str!("../data/peer-orders.tsv").lines().skip(1).map(row).collect();
    assert_eq!(rows.len(), 50);
    rows
}
