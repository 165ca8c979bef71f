//! The language's definitions, evaluated one by one in `i128`. It shares no code with the library.

use std::cmp::Ordering;

/// `name(arguments)`; a list is named `[` and a number is named by its digits.
#[derive(Clone, Debug)]
pub struct Oracle {
    pub name: String,
    pub arguments: Vec<Oracle>,
}

impl Oracle {
    /// `text` must be valid.
    pub fn new(text: &str) -> Oracle {
        let text: String = text.split_whitespace().collect();
        let spaced = text.replace("=>", ",").replace(',', " ").replace('[', "[(").replace(']', ")");
        let spaced = spaced.replace('(', " ( ").replace(')', " ) ");
        Oracle::read(&mut spaced.split_whitespace().peekable())
    }

    fn read<'a>(words: &mut std::iter::Peekable<impl Iterator<Item = &'a str>>) -> Oracle {
        let mut node = Oracle { name: words.next().unwrap().into(), arguments: Vec::new() };
        if words.next_if_eq(&"(").is_some() {
            while words.next_if_eq(&")").is_none() {
                node.arguments.push(Oracle::read(words));
            }
        }
        node
    }

    pub fn compare(&self, x: &[i128], y: &[i128]) -> Ordering {
        match (x == y, self.holds(x, y)) {
            (true, _) => Ordering::Equal,
            (_, true) => Ordering::Less,
            (_, false) => Ordering::Greater,
        }
    }

    pub fn holds(&self, x: &[i128], y: &[i128]) -> bool {
        let lt = Oracle { name: "lt".into(), arguments: Vec::new() };
        let first = self.arguments.first().unwrap_or(&lt);
        let last = self.arguments.last().unwrap_or(&lt);
        let reversed = |v: &[i128]| v.iter().rev().copied().collect::<Vec<_>>();
        let lex = |x: &[i128], y: &[i128]| match x.iter().zip(y).find(|(a, b)| a != b) {
            Some((a, b)) => first.holds(&[*a], &[*b]),
            None => first.holds(&[0], &[0]),
        };
        let colex = |x, y| lex(&reversed(x), &reversed(y));
        let by = |s: i128, t: i128, tie: bool| if s == t { tie } else { first.holds(&[s], &[t]) };
        let graded = |tie| by(x.iter().sum(), y.iter().sum(), tie);
        match self.name.as_str() {
            "lt" => x[0] < y[0],
            "le" => x[0] <= y[0],
            "gt" => x[0] > y[0],
            "ge" => x[0] >= y[0],
            "converse" => first.holds(y, x),
            "complementary" => !first.holds(x, y),
            "or_eq" => x == y || first.holds(x, y),
            "reverse" => first.holds(&reversed(x), &reversed(y)),
            "lex" => lex(x, y),
            "colex" | "invlex" => colex(x, y),
            "symlex" => lex(y, x),
            "revlex" | "rinvlex" => colex(y, x),
            "grlex" | "deglex" => graded(lex(x, y)),
            "grcolex" => graded(colex(x, y)),
            "grsymlex" => graded(lex(y, x)),
            "grevlex" | "degrevlex" => graded(colex(y, x)),
            "graded" => graded(last.holds(x, y)),
            "weighted" => by(self.arguments[1].dot(x), self.arguments[1].dot(y), last.holds(x, y)),
            "matrix" => {
                let products = |v| last.arguments.iter().map(|row| row.dot(v)).collect::<Vec<_>>();
                lex(&products(x), &products(y))
            }
            "permute" => {
                let pick =
                    |v: &[i128]| first.numbers().map(|at| v[at as usize]).collect::<Vec<_>>();
                last.holds(&pick(x), &pick(y))
            }
            "block" => {
                let mut block = 0..0;
                for pair in self.arguments.chunks(2) {
                    block = block.end..block.end + pair[0].name.parse::<usize>().unwrap();
                    if x[block.clone()] != y[block.clone()] {
                        return pair[1].holds(&x[block.clone()], &y[block]);
                    }
                }
                last.holds(&x[block.clone()], &y[block])
            }
            other => panic!("the oracle does not know `{other}`"),
        }
    }

    fn numbers(&self) -> impl Iterator<Item = i128> {
        self.arguments.iter().map(|number| number.name.parse().unwrap())
    }

    fn dot(&self, x: &[i128]) -> i128 {
        assert_eq!(self.arguments.len(), x.len());
        self.numbers().zip(x).map(|(weight, x)| weight * x).sum()
    }

    /// Every weight vector that spans all `arity` coordinates, for building ties.
    pub fn rows(&self, arity: usize) -> Vec<Vec<i128>> {
        if self.name == "[" && self.arguments.iter().all(|item| item.name != "[") {
            let row: Vec<_> = self.numbers().collect();
            return if row.len() == arity { vec![row] } else { Vec::new() };
        }
        self.arguments.iter().flat_map(|argument| argument.rows(arity)).collect()
    }
}
