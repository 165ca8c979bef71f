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
    /// Otherwise it is only run on samples.
    pub is_provable: bool,
    /// Whether its arguments are keys with their monoid, and not arrays.
    pub takes_keys: bool,
}

/// For the lcm and gcd of keys, Z3 tries every way to pick the greater exponents. That takes it a
/// second in this many variables, and at least twice as long with each one more.
const MOST_PICKED: usize = 7;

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
const KEY_VERBS: [(Claim, &str); 5] = [
    (Claim::Decode, "give(Some(Own::new(x.unpack())))"),
    (Claim::Mul, "give(x.checked_add(*y))"),
    (Claim::Div, "give(x.checked_sub(*y))"),
    (Claim::Divides, "x.divides(*y)"),
    (Claim::Degree, "x.degree()"),
];
const MONOID_VERBS: [(Claim, &str); 8] = [
    (Claim::Mul, "give(s.mul(*x, *y))"),
    SURE_PRODUCT,
    (Claim::Div, "give(s.div(*x, *y))"),
    (Claim::Lcm, "give(s.lcm(*x, *y))"),
    (Claim::Gcd, "give(s.gcd(*x, *y))"),
    (Claim::Divides, "s.divides(*x, *y)"),
    (Claim::AreCoprime, "s.are_coprime(*x, *y)"),
    (Claim::Degree, "s.degree(*x)"),
];
/// How loops multiply: they check a whole list first, and take the slow way if that check says no.
const SURE_PRODUCT: (Claim, &str) = (
    Claim::SureProduct,
    "match s.products_surely_fit(*x, [*y].into_iter()) { \
        true => give(Some(s.unchecked_multiplier(*x)(*y))), false => false }",
);
const DECODE: &str = "let mut out = [0; N]; s.decode(*x, &mut out); give(Some(Own::new(out)))";

fn probe(claim: Claim, body: &str) -> Probe {
    Probe { claim, body: body.into(), is_provable: true, takes_keys: false }
}

/// With `x` and `y` for the arguments, seen as the type `holder`, and `s` for its monoid.
fn on(holder: &str, (claim, body): (Claim, &str)) -> Probe {
    let views = format!("let (x, y): (&{holder}, &{holder}) = (view(a), view(b));");
    let monoid = if body.contains("s.") {
        format!("let s = StaticMonoid::<{holder}>::new();")
    } else {
        String::new()
    };
    probe(claim, &format!("{views}{monoid} {body}"))
}

/// The same for keys.
fn on_keys((claim, body): (Claim, &str)) -> Probe {
    let body = if claim.gives_monomial() { body.replace("give", "give_key") } else { body.into() };
    let body = format!("let (x, y, s) = (&a.key(), &b.key(), &a.monoid); {body}");
    Probe { takes_keys: true, ..probe(claim, &body) }
}

/// The `encodes` come first, since the others start from the layout that they show.
fn key_probes(capacity: &str, encodes: Vec<Probe>) -> Vec<Probe> {
    let setting = [probe(Claim::Capacity, capacity), probe(Claim::Image, "say_monoid()")];
    let verbs =
        [(Claim::Decode, DECODE), (OPERATORS, EACH_OPERATOR)].into_iter().chain(MONOID_VERBS);
    setting.into_iter().chain(encodes).chain(verbs.map(on_keys)).collect()
}

impl Subject {
    pub(crate) fn probes(&self) -> Vec<Probe> {
        let mut probes = match &self.code {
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
                let own = MONOMIAL_VERBS.into_iter().chain(MONOID_VERBS).map(|it| on("Own", it));
                own.chain(MONOMIAL_VERBS.map(|it| on("Array", it))).collect()
            }
            Code::Keys(bits) => {
                let keys = format!(
                    "match (Order.pack::<u{bits}>(a).ok(), Order.pack(b).ok()) {{ \
                        (Some(a), Some(b)) => a.cmp(&b) as i8, _ => {NO_KEY} }}"
                );
                vec![
                    probe(Claim::Capacity, &format!("PackedKey::<Order, M, u{bits}>::CAPACITY")),
                    probe(Claim::Keys, &keys),
                ]
            }
            Code::KeyArithmetic(_) => {
                let encode = probe(Claim::Encode, "give_key(Monoid::new().encode(a).ok())");
                let pack = probe(Claim::Encode, "give_key(Order.pack(a).ok())");
                // `encode` is `pack`, but for a loop that words the error.
                let encodes = vec![Probe { is_provable: false, ..encode }, pack];
                let mut probes = key_probes("Key::CAPACITY", encodes);
                probes.extend(KEY_VERBS.map(on_keys));
                probes
            }
            Code::KeyMonoid(_) => {
                let encode = probe(Claim::Encode, "give_key(MONOID.encode(a).ok())");
                let mut probes = key_probes("MONOID.max_degree()", vec![encode]);
                // These read tables on the heap, `mul` only where a product may not fit.
                for probe in &mut probes {
                    probe.is_provable =
                        !matches!(probe.claim, Claim::Encode | Claim::Decode | Claim::Mul);
                }
                probes
            }
            Code::Rival(body) => vec![probe(COMPARE, body)],
            Code::Exercise { body, .. } => vec![probe(Claim::Nothing, body)],
        };
        for probe in &mut probes {
            let picks =
                matches!(probe.claim, Claim::Lcm | Claim::Gcd) && self.code != Code::Arithmetic;
            probe.is_provable &= !picks || self.arity <= MOST_PICKED;
        }
        probes
    }

    /// Whether some of its calls are only run on samples.
    pub fn is_partly_tested(&self) -> bool {
        self.probes().iter().any(|probe| !probe.is_provable)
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
            Code::KeyArithmetic(bits) => {
                let monoid = format!("StaticMonoid<PackedKey<Order, M, u{bits}>>");
                items += &format!("keys!({monoid} = Monoid::new(), u{bits}, 0);\n");
            }
            // Of two words, the first is the higher.
            Code::KeyMonoid(words) => {
                let monoid = format!("KeyMonoid<T, {words}> = Monoid::new(&Order, N).unwrap()");
                items += &format!("keys!({monoid}, u{}, 64);\n", 64 * words);
            }
            _ => {}
        }
        items
    }
}
