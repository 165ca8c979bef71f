//! The spellings that `order!` takes and the oracle does not. This shares no code with the macros.

/// `text` with a space for each comment.
pub fn without_comments(mut text: &str) -> String {
    let (mut kept, mut depth) = (String::new(), 0);
    while let Some(first) = text.chars().next() {
        let length = match text.get(..2) {
            Some("/*") => {
                depth += 1;
                2
            }
            Some("*/") if depth > 0 => {
                depth -= 1;
                2
            }
            Some("//") if depth == 0 => text.find('\n').unwrap_or(text.len()),
            _ => first.len_utf8(),
        };
        kept.push(if depth > 0 || "/*".contains(first) { ' ' } else { first });
        text = &text[length..];
    }
    kept
}

/// A valid expression without comments, raw names or angle brackets, and in plain digits.
pub fn plain(text: &str) -> String {
    let text = without_comments(text).replace("r#", "").replace("=>", ",");
    let text: String = text.split_whitespace().collect();
    let respell = |piece: &str| {
        let word = piece.trim_end_matches(|c| ",()[]".contains(c));
        integer(word).map_or(piece.into(), |number| format!("{number}{}", &piece[word.len()..]))
    };
    text.replace(['<', '>'], "").split_inclusive(|c| ",()[]".contains(c)).map(respell).collect()
}

/// A Rust literal, after any signs.
fn integer(word: &str) -> Option<i128> {
    let digits = word.trim_start_matches(['+', '-']).split(['u', 'i']).next()?.replace('_', "");
    let (digits, radix) = match digits.split_at_checked(2) {
        Some(("0x", rest)) => (rest, 16),
        Some(("0o", rest)) => (rest, 8),
        Some(("0b", rest)) => (rest, 2),
        _ => (&digits[..], 10),
    };
    let size = i128::from_str_radix(digits, radix).ok()?;
    Some(if word.matches('-').count() % 2 == 1 { -size } else { size })
}

#[test]
fn every_spelling_becomes_plain() {
    let text = "<block(0b1_0usize => r#weighted(lt, [1_000, - -0x1fi32], /* a /* b */ c */ lex),
        // -1
        +0o1 => matrix(ge, [[-7_i8,],]))>,";
    assert_eq!(plain(text), "block(2,weighted(lt,[1000,31],lex),1,matrix(ge,[[-7,],])),");
}
