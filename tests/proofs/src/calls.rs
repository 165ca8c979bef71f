//! The calls that are proved of each kind of subject, as Rust source.
//!
//! In it `Order` is the order, `M` the array, and `a` and `b` the arguments. A probe's first answer
//! is its result, and it gives any others to `say`.

use crate::claim::{COMPARE, Claim, NO_KEY};
use crate::spelling::without_comments;
use crate::subject::{Code, Subject};

/// One function to compile.
pub struct Probe {
    pub claim: Claim,
    pub body: String,
}

const LESS: Claim = Claim::Ordered(&[[1, 0, 0]]);
const EQUAL: Claim = Claim::Ordered(&[[0, 1, 0]]);
const OPERATORS: Claim =
    Claim::Ordered(&[[-1, 0, 1], [-1, 0, 1], [1, 0, 0], [1, 1, 0], [0, 0, 1], [0, 1, 1]]);
const EACH_OPERATOR: &str = "say(0, x.partial_cmp(y).map_or(2, |it| it as i128)); \
    say(1, (x < y).into()); say(2, (x <= y).into()); \
    say(3, (x > y).into()); say(4, (x >= y).into()); Ord::cmp(x, y)";

/// A merge takes the quicker way if its lists' ends are small. That is right if the quicker way is
/// right for small monomials, and if those all lie to one side of the others.
const IN_A_MERGE: &str = "let small_first = Order.compare(&[0; N], &[T::MAX; N]).is_lt(); \
    match (x.is_small_monomial(), y.is_small_monomial()) { \
        (true, true) => x.above_small_monomial()(y), \
        (false, false) => x.above_monomial()(y), \
        (is_small, _) => is_small == small_first }";

const MONOMIAL_VERBS: [(Claim, &str); 6] = [
    (Claim::Mul, "give(x.checked_mul(*y))"),
    (Claim::Div, "give(x.checked_div(*y))"),
    (Claim::Lcm, "give(Some(x.lcm(*y)))"),
    (Claim::Gcd, "give(Some(x.gcd(*y)))"),
    (Claim::Divides, "x.divides(*y)"),
    (Claim::Degree, "x.degree()"),
];
const KEY_VERBS: [(Claim, &str); 6] = [
    (COMPARE, "x.cmp(&y)"),
    (Claim::Decode, "give(Some(Own::new(x.unpack())))"),
    (Claim::Mul, "give_key(x.checked_add(y))"),
    (Claim::Div, "give_key(x.checked_sub(y))"),
    (Claim::Divides, "x.divides(y)"),
    (Claim::Degree, "x.degree()"),
];

fn probe(claim: Claim, body: &str) -> Probe {
    Probe { claim, body: body.into() }
}

/// With `x` and `y` for the arguments, seen as the type `holder`.
fn on(holder: &str, (claim, body): (Claim, &str)) -> Probe {
    probe(claim, &format!("let (x, y): (&{holder}, &{holder}) = (view(a), view(b)); {body}"))
}

/// With `x` and `y` for the keys that the arguments are the bits of.
fn on_keys((claim, body): (Claim, &str)) -> Probe {
    probe(claim, &format!("let (x, y) = (key(*a), key(*b)); {body}"))
}

impl Subject {
    pub(crate) fn probes(&self) -> Vec<Probe> {
        let capacity = probe(Claim::Capacity, "Key::CAPACITY");
        match &self.code {
            Code::Comparator | Code::EarlyExit => {
                vec![
                    probe(COMPARE, "Order.compare(a, b)"),
                    probe(Claim::Holds, "Order.holds(a, b)"),
                ]
            }
            Code::Operators => {
                let holders = ["Own", "Array", "Fields", "EarlyAlias"];
                let mut probes = Vec::from(holders.map(|it| on(it, (OPERATORS, EACH_OPERATOR))));
                probes.push(probe(COMPARE, "Order.converse_order().compare(b, a)"));
                probes.push(probe(Claim::Holds, "Order.converse_order().holds(b, a)"));
                probes
            }
            Code::Merges => vec![
                probe(COMPARE, "compare_with_branches::<Order, M>(a, b)"),
                probe(COMPARE, "compare_with_branches::<Converse<Order>, M>(b, a)"),
                on("Own", (LESS, "x.above_monomial()(y)")),
                on("Own", (LESS, IN_A_MERGE)),
                on("Own", (EQUAL, "x.is_same_monomial(y)")),
            ],
            Code::Arithmetic => {
                ["Own", "Array"].iter().flat_map(|it| MONOMIAL_VERBS.map(|v| on(it, v))).collect()
            }
            Code::Keys(bits) => {
                let keys = format!(
                    "match (Order.pack::<u{bits}>(a).ok(), Order.pack(b).ok()) {{ \
                        (Some(a), Some(b)) => a.cmp(&b) as i8, _ => {NO_KEY} }}"
                );
                vec![capacity, probe(Claim::Keys, &keys)]
            }
            Code::KeyArithmetic(_) => {
                let encode = probe(Claim::Encode, "give_key(Order.pack(a).ok())");
                [capacity, encode].into_iter().chain(KEY_VERBS.map(on_keys)).collect()
            }
            Code::Rival(body) => vec![probe(COMPARE, body)],
            Code::Exercise { body, .. } => vec![probe(Claim::Nothing, body)],
        }
    }

    /// The types and functions that the probes name.
    pub(crate) fn items(&self) -> String {
        let Subject { order, element, arity, code } = self;
        let comma = if without_comments(order).trim_end().ends_with(',') { "" } else { "," };
        let derive = |traits: &str, option: &str, item: &str| {
            format!(
                "#[derive(Clone, Copy, {traits} MonomialOrder)]\n\
                 #[order({order}\n{comma} {option})]\n{item}\n"
            )
        };
        let holder = |option, item: &str| {
            derive("PartialEq, Eq, Hash, Debug,", option, &format!("#[repr(C)] struct {item}"))
        };
        let each = |text: &str| -> String {
            (0..*arity).map(|at| text.replace('#', &at.to_string())).collect()
        };
        let option = if *code == Code::EarlyExit { "early_exit" } else { "" };
        let mut items = derive("", option, "struct Order;");
        items += &format!(
            "type T = {element};\nconst N: usize = {arity};\ntype M = [T; N];\n\
             type Own = monomial_order::Monomial<Order, T, N>;\n\
             #[inline(always)]\n\
             fn give(x: Option<impl OrderedMonomial<Exponents = M>>) -> bool {{\n\
                 let Some(x) = x else {{ return false }};\nlet x = x.exponents();\n{} true }}\n",
            each("say(#, x[#] as i128); ")
        );
        match code {
            Code::Operators => {
                items += &holder("", "Array([T; N]);");
                items += &holder("", &format!("Fields {{ {} }}", each("x#: T, ")));
                items += &holder("early_exit", "EarlyAlias(M);");
            }
            Code::Arithmetic => items += &holder("", "Array([T; N]);"),
            Code::Keys(bits) | Code::KeyArithmetic(bits) => {
                items += &format!("type Key = PackedKey<Order, M, u{bits}>;\nkeys!(u{bits});\n");
            }
            _ => {}
        }
        items
    }
}
