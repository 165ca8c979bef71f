//! Seeded expressions of the whole language, valid and broken.

use fastrand::Rng;

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

fn scalar(rng: &mut Rng) -> String {
    match rng.u8(..8) {
        0 => format!("{}({})", pick(rng, &["converse", "complementary", "or_eq"]), scalar(rng)),
        _ => pick(rng, &["lt", "lt", "lt", "le", "gt", "ge"]).into(),
    }
}

fn weights(rng: &mut Rng, arity: usize, largest: i32) -> Vec<i32> {
    let least = if rng.bool() { 0 } else { -largest };
    (0..arity).map(|_| rng.i32(least..=largest)).collect()
}

/// Triangular but for the order of its rows, so of full rank, with some more rows among them.
fn matrix(rng: &mut Rng, arity: usize, largest: i32) -> Vec<Vec<i32>> {
    let mut rows: Vec<_> =
        (0..arity + rng.usize(..3)).map(|_| weights(rng, arity, largest)).collect();
    for (at, row) in rows.iter_mut().enumerate().take(arity) {
        row[..at].fill(0);
        row[at] = if row[at] == 0 { 1 } else { row[at] };
    }
    rng.shuffle(&mut rows);
    rows
}

/// A valid expression for `arity` coordinates whose weights are at most `largest` in size.
pub fn expression(rng: &mut Rng, arity: usize, depth: usize, largest: i32) -> String {
    const NAMES: &str =
        "lex colex symlex revlex grlex grcolex grsymlex grevlex deglex degrevlex invlex rinvlex";
    let inner = |rng: &mut Rng, arity| expression(rng, arity, depth - 1, largest);
    match rng.u8(..if depth == 0 { 3 } else { 10 }) {
        0 => pick(rng, &NAMES.split(' ').collect::<Vec<_>>()).into(),
        1 => format!("{}({})", pick(rng, &NAMES.split(' ').collect::<Vec<_>>()), scalar(rng)),
        2 => format!("matrix({}, {:?})", scalar(rng), matrix(rng, arity, largest)),
        3 => format!("graded({}, {})", scalar(rng), inner(rng, arity)),
        4 | 5 => format!(
            "weighted({}, {:?}, {})",
            scalar(rng),
            weights(rng, arity, largest),
            inner(rng, arity)
        ),
        6 => {
            let mut indices: Vec<_> = (0..arity).collect();
            rng.shuffle(&mut indices);
            format!("permute({indices:?}, {})", inner(rng, arity))
        }
        7 => format!(
            "{}({})",
            pick(rng, &["reverse", "converse", "complementary", "or_eq"]),
            inner(rng, arity)
        ),
        _ => {
            let head = rng.usize(..=arity);
            format!(
                "block({head} => {}, {} => {},)",
                inner(rng, head),
                arity - head,
                inner(rng, arity - head)
            )
        }
    }
}

/// `text` with a few pieces cut, repeated or put in.
pub fn mutated(rng: &mut Rng, text: &str) -> String {
    const PIECES: &[&str] = &[
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "<",
        ">",
        ",",
        "=>",
        "=",
        "-",
        " ",
        "\r\n",
        "0",
        "1",
        "129",
        "1025",
        "2147483648",
        "99999999999999999999999999999999999999999",
        "0x1f",
        "1_0",
        "u8",
        ".5",
        "lt",
        "lex",
        "block",
        "r#",
        "/**/",
        "/*",
        "//",
        "é",
        "\u{feff}",
        "\0",
        "\"",
        "'",
        "()",
        "[]",
    ];
    let mut chars: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..=2) {
        let start = rng.usize(..=chars.len());
        let end = rng.usize(start..=chars.len().min(start + 6));
        match rng.u8(..4) {
            0 => drop(chars.drain(start..end)),
            1 => drop(chars.splice(start..start, chars[start..end].to_vec())),
            _ => drop(chars.splice(start..start, pick(rng, PIECES).chars())),
        }
    }
    chars.into_iter().collect()
}
