//! What is proved by default.
//!
//! The numbers stand on both sides of the kernels' thresholds. After adding one, put cases round it
//! here, and see with `tests/proofs/coverage` that they reach it.

use crate::subject::{Code, Subject};
use crate::support::random;
use fastrand::Rng;

const ALL_TYPES: &str = "u8 i8 u16 i16 u32 i32 u64 i64";
const NAMED: [&str; 8] =
    ["lex", "colex", "symlex", "revlex", "grlex", "grcolex", "grsymlex", "grevlex"];

/// The subjects, which are the same on every back end and in every run.
pub fn catalogue() -> Vec<Subject> {
    let mut list = List { subjects: Vec::new(), rng: Rng::with_seed(0) };
    list.named();
    list.weighted();
    list.matrices();
    list.blocks_and_permutations();
    list.random_expressions();
    list.early_exits();
    list.keys();
    list.weights_at_thresholds();
    list.later_stages();
    list.operators_and_merges();
    list.arithmetic();
    list.key_arithmetic();
    list.spellings();
    list.later_stages_that_lead();
    list.rare_weights();
    list.rare_arithmetic();
    // Slow subjects lie together, and should not all fall to one thread.
    list.rng.shuffle(&mut list.subjects);
    list.subjects
}

/// Each row of weights round those before it, and `revlex` innermost.
fn weighted_by(rows: impl Iterator<Item = Vec<i32>>) -> String {
    rows.fold("revlex".into(), |inner, row| format!("weighted(lt, {row:?}, {inner})"))
}

struct List {
    subjects: Vec<Subject>,
    rng: Rng,
}

impl List {
    fn add(&mut self, code: Code, order: &str, types: &str, arities: &[usize]) {
        for (name, &arity) in types.split(' ').flat_map(|t| arities.iter().map(move |n| (t, n))) {
            let element = name.parse().expect("the types here are exponent types");
            let subject = Subject { order: order.into(), element, arity, code: code.clone() };
            if !self.subjects.contains(&subject) {
                self.subjects.push(subject);
            }
        }
    }

    fn comparators(&mut self, order: &str, types: &str, arities: &[usize]) {
        self.add(Code::Comparator, order, types, arities);
    }

    /// Weights of either sign and at most `largest` in size, none of them zero.
    fn row(&mut self, arity: usize, largest: i32) -> Vec<i32> {
        let weight = |_| self.rng.i32(1..=largest) * if self.rng.bool() { 1 } else { -1 };
        (0..arity).map(weight).collect()
    }

    /// `rows` weight vectors, and then `revlex`.
    fn nested(&mut self, rows: usize, arity: usize, largest: i32) -> String {
        weighted_by((0..rows).map(|_| self.row(arity, largest)))
    }

    /// Dense. If the seed made it singular, the macro would say so.
    fn matrix(&mut self, arity: usize, largest: i32) -> String {
        let rows: Vec<_> = (0..arity).map(|_| self.row(arity, largest)).collect();
        format!("matrix(lt, {rows:?})")
    }

    fn named(&mut self) {
        // Between them these two run both ways, and any tail that a load can have is at some arity.
        let every: Vec<_> = (0..=32).collect();
        for order in ["grevlex", "grlex(le)"] {
            self.comparators(order, "u8 u16", &every);
            self.comparators(order, "u32", &every[..=17]);
            self.comparators(order, "i8 i16 i32", &[11, 12, 24, 25]);
            self.comparators(
                order,
                "i8 i16",
                &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 16, 17, 18, 32],
            );
            self.comparators(order, "u32 i32", &[1, 2, 3, 4, 5, 6, 7, 8, 9, 17, 31, 32]);
            self.comparators(order, "u64 i64", &[1, 2, 3, 4, 5, 9, 32]);
            self.comparators(order, "usize isize", &[3]);
        }
        // These read the coordinate that a sum would imply.
        for order in ["lex", "colex(le)"] {
            self.comparators(order, "u8 u16", &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 16, 17, 24, 32]);
            self.comparators(order, "i8 i16 u32 i32 u64 i64", &[1, 2, 3, 6, 17]);
        }
        self.comparators("lex", "u8", &[0]);
        for order in NAMED {
            self.comparators(order, ALL_TYPES, &[5]);
            self.comparators(order, "i8 u16 i32", &[32]);
            self.comparators(&format!("{order}(ge)"), "u16", &[9]);
        }
    }

    fn weighted(&mut self) {
        for arity in [2, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32] {
            let order = self.nested(1, arity, 9);
            self.comparators(&order, "u8 i8 u16 i16 u32 i64", &[arity]);
        }
        for (arity, weights) in [
            // The largest sums of sizes that 16-bit products allow, and the next.
            (5, "32763, 1, 1, 1, 1"),
            (5, "32764, 1, 1, 1, 1"),
            (5, "-1, 1, -1, 1, -32763"),
            (5, "-1, 1, 1, 0, -32768"),
            // The same for 32-bit coordinates in 64-bit products.
            (2, "2147483647, -1"),
            (2, "2147483647, -2"),
            (3, "-2147483648, 2147483647, 2147483647"),
        ] {
            self.comparators(&format!("weighted(gt, [{weights}], lex)"), ALL_TYPES, &[arity]);
        }
        // NEON multiplies from seven columns on, in the narrowest lanes that the weights allow:
        // these fill 16 bits by their sum, then by the first alone, and then 32 bits by their sum.
        for (largest, types) in
            [(122, "u8 i8"), (128, "u8 i8"), (8_421_498, "u8 i8"), (32762, "u16 i16")]
        {
            for first in [largest, largest + 1, -largest, -largest - 1] {
                let order = format!("weighted(lt, [{first}, 1, -1, 1, 1, -1, 1], lex)");
                self.comparators(&order, types, &[7]);
            }
        }
        let order = self.nested(1, 32, i32::MAX);
        self.comparators(&order, "u8 i16 u32 u64 i64", &[32]);
    }

    fn matrices(&mut self) {
        for (rows, arity) in [(2, 5), (3, 5), (4, 8), (5, 9), (8, 12), (9, 12), (3, 16), (3, 32)] {
            let order = self.nested(rows, arity, 3);
            self.comparators(&order, "u8 i8 u16 i16 u32 i32", &[arity]);
        }
        for (arity, largest) in [(2, 9), (3, 5), (4, 5), (6, 3), (3, i32::MAX), (4, 40_000)] {
            let order = self.matrix(arity, largest);
            self.comparators(&order, ALL_TYPES, &[arity]);
        }
        for (rows, arity, largest) in [(3, 6, 3), (4, 7, 100), (6, 9, 60), (7, 8, 4000)] {
            let order = self.nested(rows, arity, largest);
            self.comparators(&order, "u8 i8 u16 i16", &[arity]);
        }
        for (rows, arity) in [(16, 18), (17, 18)] {
            let order = self.nested(rows, arity, 2);
            self.comparators(&order, "i8 u16", &[arity]);
        }
        let at_the_limit = "matrix(lt, [[1, 2, 1, 1, 1, 1], [32762, 1, 1, 1, 1, 1], \
            [1, -32762, 1, -1, 1, -1], [0, 1, 2, 0, 1, 3], [1, 0, 0, 2, 1, -1], [0, 0, 1, 0, 0, 0]])";
        self.comparators(at_the_limit, "u16 i16 u32 i32", &[6]);
        // The normaliser turns these into named orders.
        self.comparators("matrix(lt, [[1, 1, 1], [1, 1, 0], [1, 0, 0]])", "u8 i32", &[3]);
        self.comparators("matrix(ge, [[2, 2, 2], [4, 4, 4], [5, 3, 3], [1, 7, 0]])", "i16", &[3]);
    }

    fn blocks_and_permutations(&mut self) {
        let weighted = self.nested(3, 9, 3);
        for (arity, order) in [
            (3, "block(1 => lex, 2 => grevlex)"),
            (7, "block(3 => grevlex, 4 => grevlex(ge))"),
            (9, "block(2 => symlex, 7 => grsymlex)"),
            (16, "block(8 => grevlex, 8 => grlex)"),
            (17, "block(5 => grlex, 1 => symlex, 11 => graded(gt, lex))"),
            (24, &format!("block(9 => colex, 9 => {weighted}, 6 => lex(le))")),
            (32, "graded(lt, block(7 => grcolex, 18 => grlex, 7 => revlex))"),
        ] {
            self.comparators(order, ALL_TYPES, &[arity]);
        }
        for (arity, inner) in [(3, "grevlex"), (8, "lex"), (17, "grlex(le)"), (32, "grevlex")] {
            let mut places: Vec<_> = (0..arity).collect();
            self.rng.shuffle(&mut places);
            self.comparators(&format!("permute({places:?}, {inner})"), ALL_TYPES, &[arity]);
        }
    }

    /// The whole language, for the sake of the normaliser.
    fn random_expressions(&mut self) {
        for (at, element) in ALL_TYPES.split(' ').cycle().take(80).enumerate() {
            let (arity, largest) = (1 + at % 7, [1, 3, 200][at % 3]);
            let order = random::expression(&mut self.rng, arity, 3, largest);
            self.comparators(&order, element, &[arity]);
        }
    }

    fn early_exits(&mut self) {
        for order in ["grevlex", "grlex(le)", "lex"] {
            self.add(Code::EarlyExit, order, "u8 u16 i16 i32", &[3, 4, 5, 8, 9, 32]);
            self.add(Code::EarlyExit, order, "i8 u32 u64 i64", &[2, 9]);
        }
        for (rows, arity, largest) in [(1, 3, i32::MAX), (3, 4, 5), (3, 9, 3), (2, 32, 9)] {
            let order = self.nested(rows, arity, largest);
            self.add(Code::EarlyExit, &order, "i8 u16 u32 i64", &[arity]);
        }
        self.add(Code::EarlyExit, "block(5 => grlex, 12 => grevlex)", "u8 i16 u32 u64", &[17]);
    }

    fn keys(&mut self) {
        for order in NAMED {
            self.add(Code::Keys(32), order, "u16 i8", &[3]);
            self.add(Code::Keys(64), order, "u8", &[8]);
        }
        self.add(Code::Keys(64), "grevlex", ALL_TYPES, &[4]);
        self.add(Code::Keys(128), "grevlex", "u8 u16 i16", &[6, 12]);
        let matrix = self.matrix(3, 5);
        for (arity, order) in [
            (3, "weighted(lt, [2, -3, 5], lex)"),
            (3, "weighted(gt, [2147483647, -2147483648, 1], revlex)"),
            (3, &matrix),
            (4, "permute([2, 0, 3, 1], grlex)"),
            (5, "block(2 => lex, 3 => grevlex)"),
        ] {
            self.add(Code::Keys(64), order, "u16 i16", &[arity]);
            self.add(Code::Keys(128), order, "u32 i64", &[arity]);
        }
    }

    /// What the macros read and the oracle alone does not.
    fn spellings(&mut self) {
        self.comparators("<weighted(lt, [1_000, -0x2i8, +3], /* ties */ r#lex)>,", "u8", &[3]);
        self.add(Code::EarlyExit, "<grevlex>", "u8", &[3]);
    }

    /// Rows whose absolute values each sum to `norm`, nearly all of it in one weight.
    fn with_norm(&mut self, (rows, arity): (usize, usize), norm: i32, types: &str) {
        let order = weighted_by((0..rows).rev().map(|at| {
            let mut row = self.row(arity, 1);
            row[at] *= norm - (arity as i32 - 1);
            row
        }));
        self.comparators(&order, types, &[arity]);
    }

    fn weights_at_thresholds(&mut self) {
        // Rows share a word if their differences fit 63 bits together. These norms are the largest
        // at which a difference has so many bits, and the next.
        for (types, largest, shape, widths) in [
            ("u8", 255, (2, 3), &[31, 32][..]),
            ("u8", 255, (3, 4), &[21]),
            ("i8", 255, (4, 5), &[15, 16]),
            ("i16", 65535, (2, 3), &[31, 32]),
            ("u16", 65535, (3, 4), &[21]),
        ] {
            for bits in widths {
                let norm = (((1i64 << bits) - 1) / largest) as i32;
                self.with_norm(shape, norm, types);
                self.with_norm(shape, norm + 1, types);
            }
        }
        self.comparators("matrix(lt, [[40000, 1, 3], [1, 40000, 7], [0, 0, 1]])", "u16", &[3]);
        // Where several rows leave the vectors of x86-64, and those of NEON.
        for norm in [32767, 32768, 32769] {
            self.with_norm((4, 7), norm, "u16");
            self.with_norm((5, 6), norm, "i32");
        }
        for norm in [128, 129, 8_421_504, 8_421_505] {
            self.with_norm((4, 7), norm, "u8");
        }
        // On NEON one lane gathers a weight from each eight columns.
        for (arity, largest) in [(9, 64), (9, 65), (17, 42), (17, 43)] {
            let row: Vec<_> = (0..arity).map(|at| if at % 8 == 0 { largest } else { 1 }).collect();
            self.comparators(&format!("weighted(lt, {row:?}, lex)"), "u8", &[arity]);
        }
    }

    /// Stages that start after coordinate 0: inside a word, at one, and past a vector. All but the
    /// first also end before the array does.
    fn later_stages(&mut self) {
        let order = "block(4 => lex, 5 => weighted(lt, [1, 2, 3, 4, 5], revlex))";
        self.comparators(order, "u8 u16", &[9]);
        for (start, len, rows, types) in [
            (3, 7, 1, "i8 u16 u32"),
            (17, 8, 1, "u8 i16"),
            (9, 16, 1, "u8 u16"),
            (7, 7, 4, "u8 i16"),
            (17, 7, 4, "i8"),
            (15, 16, 3, "u16"),
            (7, 6, 5, "u32"),
            (9, 6, 5, "i32"),
        ] {
            let weighted = self.nested(rows, len, 3);
            let order = format!("block({start} => colex, {len} => {weighted}, 1 => symlex)");
            self.comparators(&order, types, &[start + len + 1]);
            self.add(Code::EarlyExit, &order, types, &[start + len + 1]);
        }
        for (start, len, types) in [
            (9, 5, "u8 i16"),
            (8, 8, "i8 u16 u32"),
            (3, 16, "u8 i16 i32"),
            (2, 26, "i8"),
            (17, 13, "u8 u16 u32"),
        ] {
            let order = format!("block({start} => revlex, {len} => grlex, 1 => symlex)");
            self.comparators(&order, types, &[start + len + 1]);
        }
    }

    /// In a block order the earlier coordinates tie before a later stage counts, so reading them too
    /// does no harm. Here the stage on `start..end` decides first.
    fn later_stages_that_lead(&mut self) {
        for (start, end, arity, types) in
            [(1, 5, 5, "u8 u16"), (3, 10, 11, "i8 u16 u32"), (9, 25, 26, "u8 i16")]
        {
            let places = Vec::from_iter((start..end).chain(0..start).chain(end..arity));
            let (len, rest) = (end - start, arity - (end - start));
            for first in ["lex", "grevlex", &self.nested(1, len, 3), &self.nested(3, len, 3)] {
                let order = format!("permute({places:?}, block({len} => {first}, {rest} => lex))");
                self.comparators(&order, types, &[arity]);
            }
        }
    }

    fn rare_weights(&mut self) {
        // Dense rows hardly ever tie within the exponent type. These do, so the last ones decide too.
        let chain = |rows: usize| {
            weighted_by((0..rows).rev().map(|at| {
                let mut row = vec![0; rows + 2];
                (row[at], row[at + 1], row[rows + 1]) = (1, -1, 1);
                row
            }))
        };
        self.comparators(&chain(17), "i8 u16", &[19]);
        self.comparators(&chain(25), "u8", &[27]);
        self.add(Code::EarlyExit, &chain(17), "u8", &[19]);
        // On NEON: the largest weight comes last; and the total fits 16 bits, though two of it would not.
        let rows =
            "weighted(lt, [1, 2, 1, 1, 1, 1, 1, 3], weighted(lt, [1, 0, 2, 1, 0, 1, 1, 129], lex))";
        self.comparators(&format!("block(3 => lex, 8 => {rows})"), "u8", &[11]);
        self.comparators("weighted(lt, [100, 1, 1, 1, 1, 1, 1, 1, -2], lex)", "u8", &[9]);
    }

    fn operators_and_merges(&mut self) {
        for (order, types, arities) in [
            ("grevlex", "u8 u16 i32", &[8][..]),
            ("grlex(le)", "i8 u64", &[1, 5]),
            ("lex(ge)", "i16", &[3, 9]),
            ("weighted(gt, [2, -3, 5], colex)", "u8 i64", &[3]),
            ("block(2 => lex, 3 => grevlex)", "u32", &[5]),
        ] {
            self.add(Code::Operators, order, types, arities);
        }
        // Merges have a quicker way for the graded named orders, from four narrow natural numbers on.
        self.add(Code::Merges, "grevlex", "u8 u16", &[3, 4, 5, 7, 8, 9, 16]);
        self.add(Code::Merges, "grevlex", "u8", &[32]);
        self.add(Code::Merges, "grevlex", "i8 i16 u32 u64", &[4]);
        for order in
            ["grlex(le)", "grcolex", "grsymlex", "grevlex(gt)", "graded(gt, revlex)", "lex"]
        {
            self.add(Code::Merges, order, "u8 u16", &[6]);
        }
        self.add(Code::Merges, "weighted(lt, [1, 2, 3, 4], revlex)", "u8", &[4]);
        self.add(Code::Merges, "block(2 => grevlex, 2 => grlex)", "u16", &[4]);
    }

    /// The order plays no part. Arrays end within a word, at one, at a vector, and one lane past it.
    fn arithmetic(&mut self) {
        self.add(Code::Arithmetic, "lex", "u8 i8", &[1, 3, 8, 11, 16, 17, 21]);
        self.add(Code::Arithmetic, "lex", "u16 i16", &[2, 4, 7, 8, 9, 11]);
        self.add(Code::Arithmetic, "lex", "u32 i32 u64 i64", &[1, 3, 4]);
    }

    fn rare_arithmetic(&mut self) {
        self.add(Code::Arithmetic, "lex", "u8", &[0]);
        // These keys hold only the degree 1.
        self.add(Code::KeyArithmetic(32), "grevlex", "u8", &[11]);
        // The sum of all is not the first field.
        self.add(Code::KeyArithmetic(32), "weighted(lt, [1, 0, 0], grlex)", "u8", &[3]);
    }

    fn key_arithmetic(&mut self) {
        for (bits, order, types, arity) in [
            (32, "lex", "u8 i32", 3),
            (32, "grevlex", "u8 u16 i8", 3),
            (64, "grevlex", "u8 i8 u32", 4),
            (64, "grevlex", "u8", 7),
            (64, "grlex", "u8 u16", 8),
            (64, "revlex", "u8 i8", 4),
            (64, "graded(gt, revlex)", "u16", 3),
            (128, "grevlex", "u8 u16", 9),
            (128, "lex", "u64 i64", 2),
            (64, "weighted(lt, [1, 3, 1], revlex)", "u8 u16", 3),
            (64, "weighted(lt, [2, -3, 5], lex)", "u16 i16", 3),
            (64, "block(2 => grevlex, 3 => grevlex)", "u8 u16", 5),
            (64, "permute([2, 0, 3, 1], grlex)", "u16", 4),
            (64, "matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]])", "u8", 3),
        ] {
            self.add(Code::KeyArithmetic(bits), order, types, &[arity]);
        }
        for (words, order, types, arity) in
            [(1, "grevlex", "u8 u16", 4), (1, "grevlex", "u8", 8), (2, "grevlex", "u16", 5)]
        {
            self.add(Code::KeyMonoid(words), order, types, &[arity]);
        }
        // No variable has a key here.
        self.add(Code::Keys(32), "grevlex", "u16", &[32]);
    }
}
