//! What other systems call our orders. This one table gives the hints, and the manual's tables.

/// Our expression, and its names in each of: Singular, Macaulay2, Sage, SymPy, OSCAR, Maple, Magma,
/// Mathematica, and anywhere else. Spaces part the names of one system.
#[rustfmt::skip]
pub(crate) const SYNONYMS: [(&str, [&str; 9]); 22] = [
    ("lex", ["lp", "Lex GroupLex", "lex", "lex", "lex", "plex", "lex", "Lexicographic", "LexOrder"]),
    ("colex", ["ip rp", "", "invlex", "", "invlex", "", "", "", "Xel"]),
    ("symlex", ["ls", "RevLex GroupRevLex", "neglex", "ilex", "neglex", "", "", "NegativeLexicographic", ""]),
    ("revlex", ["is rs", "", "", "", "neginvlex negrevlex", "", "llex", "", ""]),
    ("grlex", ["Dp", "GLex", "deglex", "grlex", "deglex", "grlex", "glex", "DegreeLexicographic", "gradlex GradedLexOrder"]),
    ("grevlex", ["dp", "GRevLex", "degrevlex", "grevlex", "degrevlex", "tdeg", "grevlex", "DegreeReverseLexicographic", "drl revgradlex ReversedGradedLexOrder"]),
    ("grcolex", ["", "", "", "", "deginvlex", "", "", "", ""]),
    ("grsymlex", ["", "", "degneglex", "", "", "", "", "", ""]),
    ("graded(gt, lex)", ["Ds", "", "negdeglex", "", "negdeglex", "", "", "NegativeDegreeLexicographic", ""]),
    ("graded(gt, revlex)", ["ds", "", "negdegrevlex", "", "negdegrevlex", "", "", "NegativeDegreeReverseLexicographic", ""]),
    ("converse(grlex)", ["", "", "", "igrlex", "", "", "lglex", "", ""]),
    ("converse(grevlex)", ["", "", "", "igrevlex", "", "", "lgrevlex", "", ""]),
    ("converse(order)", ["", "", "", "InverseOrder", "", "", "", "", ""]),
    ("weighted(lt, [w, ...], lex)", ["Wp", "", "wdeglex", "", "wdeglex", "", "", "", ""]),
    ("weighted(lt, [w, ...], revlex)", ["wp", "", "wdegrevlex", "", "wdegrevlex", "wdeg", "grevlexw", "", ""]),
    ("weighted(gt, [w, ...], lex)", ["Ws", "", "negwdeglex", "", "negwdeglex", "", "", "", ""]),
    ("weighted(gt, [w, ...], revlex)", ["ws", "", "negwdegrevlex", "", "negwdegrevlex", "", "", "", ""]),
    ("weighted(lt, [w, ...], order)", ["a A", "Weights", "", "", "weight_ordering", "", "", "", ""]),
    ("weighted(lt, [1, ..., 1, 0, ..., 0], grevlex)", ["", "Eliminate", "", "", "", "", "", "", ""]),
    ("matrix(lt, [[w, ...], ...])", ["M", "", "", "", "matrix_ordering", "", "weight", "", ""]),
    ("block(n => grevlex, ...)", ["", "ProductOrder", "", "", "", "lexdeg", "elim", "", ""]),
    ("block(n => order, ...)", ["", "", "", "build_product_order", "", "prod", "", "", ""]),
];

/// Names whose meaning has an exception, and the exception.
pub(crate) const EXCEPTIONS: [(&str, &str); 2] = [
    ("wp", "if a weight is zero or less, `grevlex` breaks the ties"),
    ("Wp", "if a weight is zero or less, `grlex` breaks the ties"),
];

/// Each name, with our expression for it.
pub(crate) fn all() -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
    SYNONYMS.iter().flat_map(|(ours, systems)| {
        systems.iter().flat_map(|names| names.split_whitespace()).map(|name| (name, *ours))
    })
}

/// Our expression for what Sage calls `name`.
pub(crate) fn in_sage(name: &str) -> Option<&'static str> {
    SYNONYMS.iter().find(|(_, [_, _, sage, ..])| *sage == name).map(|row| row.0)
}

#[cfg(test)]
mod tests {
    use super::{EXCEPTIONS, SYNONYMS, all};

    fn table(first: usize, systems: [&str; 4]) -> String {
        let mut table = format!("| here | {} |\n|---|---|---|---|---|\n", systems.join(" | "));
        for (ours, names) in SYNONYMS {
            let cell = |names: &&str| match names.replace(' ', "`, `") {
                names if names.is_empty() => " |".into(),
                names => format!(" `{names}` |"),
            };
            let cells: String = names[first..first + 4].iter().map(cell).collect();
            if cells.contains('`') {
                table += &format!("| `{ours}` |{cells}\n");
            }
        }
        table
    }

    #[test]
    fn the_manual_has_this_table() {
        let page = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/other-systems.md");
        let page = std::fs::read_to_string(page).unwrap().replace('\r', "");
        let run = table(0, ["Singular", "Macaulay2", "Sage", "SymPy"]);
        let read = table(4, ["OSCAR", "Maple", "Magma", "Mathematica"]);
        let tables = [&run, &read].map(|table| page.contains(&format!("\n\n{table}\n")));
        assert_eq!(tables, [true; 2], "the page should have\n{run}\n{read}");
        for (name, exception) in EXCEPTIONS {
            assert!(page.contains(&format!("`{name}`: {exception}")), "{name}: {exception}");
        }
    }

    #[test]
    fn a_name_has_one_meaning() {
        for (name, ours) in all() {
            assert!(all().all(|other| other.0 != name || other.1 == ours), "{name}");
        }
    }
}
