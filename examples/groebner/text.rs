//! Reading a system of polynomials, and printing one.
//!
//! Polynomials are written as `x^2 - 3*x*y + 1`, and parted by commas or, if there is no comma, by
//! lines. `#` starts a comment. A line `variables: x y z` gives the variables, the first greatest.
//! Without it they are sorted by name, with `x2` before `x10`.

use super::polynomial::{Field, Plain};

pub struct System {
    pub variables: Vec<String>,
    pub polynomials: Vec<Plain<u16>>,
}

/// A name, a number or one other character, and its line.
type Token<'a> = (&'a str, usize);

fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic)
}

fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let mut rest = line.trim_start();
    std::iter::from_fn(move || {
        let first = rest.chars().next()?;
        let goes_on = |c: char| match first {
            '0'..='9' => c.is_ascii_digit(),
            _ => first.is_alphabetic() && (c.is_alphanumeric() || c == '_'),
        };
        let (token, after) =
            rest.split_at(rest.find(|c| !goes_on(c)).unwrap_or(rest.len()).max(first.len_utf8()));
        rest = after.trim_start();
        Some(token)
    })
}

pub fn parse(text: &str, field: Field) -> Result<System, String> {
    if text.contains('\0') {
        return Err("this is UTF-16, or not text; save it as UTF-8".into());
    }
    let (mut variables, mut body) = (Vec::new(), Vec::<Token<'_>>::new());
    let lines = text.trim_start_matches('\u{feff}').lines().flat_map(|line| line.split('\r'));
    for (line, number) in lines.zip(1..) {
        match Vec::from_iter(tokens(line.split('#').next().unwrap_or("")))[..] {
            ["variables", ":", ref names @ ..] => {
                for &name in names.iter().filter(|&&name| name != ",") {
                    if !is_name(name) || variables.contains(&name) {
                        return Err(format!("line {number}: `{name}` is not a new name"));
                    }
                    variables.push(name);
                }
            }
            ref words => body.extend(words.iter().map(|&word| (word, number))),
        }
    }
    if variables.is_empty() {
        variables = body.iter().map(|token| token.0).filter(|word| is_name(word)).collect();
        variables.sort_by_key(|&name| (name.trim_end_matches(char::is_numeric), name.len(), name));
        variables.dedup();
    }
    let lists: Vec<_> = match body.iter().any(|token| token.0 == ",") {
        true => body.split(|token| token.0 == ",").filter(|list| !list.is_empty()).collect(),
        false => body.chunk_by(|a, b| a.1 == b.1).collect(),
    };
    if lists.is_empty() {
        return Err("there is no polynomial; write them as `x^2 - y, x*y - 1`".into());
    }
    let polynomials =
        lists.iter().map(|list| polynomial(list, &variables, field)).collect::<Result<_, _>>()?;
    Ok(System { variables: variables.into_iter().map(String::from).collect(), polynomials })
}

/// `tokens` is not empty.
fn polynomial(
    tokens: &[Token<'_>],
    variables: &[&str],
    field: Field,
) -> Result<Plain<u16>, String> {
    let last_line = tokens[tokens.len() - 1].1;
    let expected = |what: &str, token: Option<&Token<'_>>| match token {
        Some((word, line)) => format!("line {line}: expected {what}, found `{word}`"),
        None => format!("line {last_line}: expected {what}, but the polynomial ends"),
    };
    let (mut tokens, mut terms) = (tokens.iter().peekable(), Vec::new());
    while tokens.peek().is_some() {
        let sign = tokens.next_if(|token| matches!(token.0, "+" | "-"));
        if sign.is_none() && !terms.is_empty() {
            return Err(expected("`+`, `-`, `*` or a comma", tokens.next()));
        }
        let mut c = if matches!(sign, Some(("-", _))) { field.prime - 1 } else { 1 };
        let mut exponents = vec![0u16; variables.len()];
        loop {
            let factor = tokens.next();
            let word = factor.map_or("", |token| token.0);
            if let Some(at) = variables.iter().position(|&name| name == word) {
                let power = tokens.next_if(|token| token.0 == "^").map(|_| tokens.next());
                let value = power.map_or(Some(1), |power| power?.0.parse().ok());
                exponents[at] = (value.and_then(|value| exponents[at].checked_add(value)))
                    .ok_or_else(|| {
                        expected("an exponent of at most 65535", power.unwrap_or(factor))
                    })?;
            } else if word.starts_with(|c: char| c.is_ascii_digit()) {
                let digits = word.bytes().map(|digit| u32::from(digit - b'0'));
                c = c * digits.fold(0, |value, digit| (10 * value + digit) % field.prime)
                    % field.prime;
            } else {
                return Err(expected("an integer or one of the variables", factor));
            }
            if tokens.next_if(|token| token.0 == "*").is_none() {
                break;
            }
        }
        terms.push((exponents, c));
    }
    Ok(terms)
}

/// As Singular prints it: each coefficient is the one nearest to zero.
pub fn print(f: &Plain<u16>, variables: &[String], field: Field) -> String {
    let term = |(exponents, c): &(Vec<u16>, u32)| {
        let (sign, size) = if *c > field.prime / 2 { ('-', field.prime - c) } else { ('+', *c) };
        let powers = variables.iter().zip(exponents).filter(|power| *power.1 > 0);
        let mut factors = Vec::from_iter(
            powers.map(|(name, &e)| if e == 1 { name.clone() } else { format!("{name}^{e}") }),
        );
        if size != 1 || factors.is_empty() {
            factors.insert(0, size.to_string());
        }
        format!("{sign}{}", factors.join("*"))
    };
    f.iter().map(term).collect::<String>().trim_start_matches('+').into()
}
