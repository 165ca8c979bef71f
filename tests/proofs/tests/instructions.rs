//! The model of each instruction against the processor: code that compiles to it is run on samples.
//! These need Z3 and a release build, so `.ci/proofs` runs them.

use order_proofs::{BackEnd, Code, Prover, Solver, Subject};

/// Each case is what the IR must hold, and an expression in the arrays `a` and `b`.
fn exercise(back_end: BackEnd, array: (&str, usize), prelude: &str, cases: &[(&str, &str)]) {
    let subject = |&(instruction, body): &(&str, &str)| Subject {
        order: "lex".into(),
        element: array.0.parse().unwrap(),
        arity: array.1,
        code: Code::Exercise { body: format!("{prelude} {body}"), instruction: instruction.into() },
    };
    let subjects: Vec<_> = cases.iter().map(subject).collect();
    let results = Prover::new(back_end, Solver::default()).unwrap().prove(&subjects);
    let failed = cases.iter().zip(results).filter_map(|(case, result)| Some((case, result.err()?)));
    let failures: Vec<_> = failed.map(|(case, failure)| format!("{case:?}: {failure}")).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs Z3"]
fn scalars() {
    let prelude = "let (x, y, s, t) = (a[0], b[0], a[0] as i16, b[0] as i16);";
    let cases = [
        ("add i16", "x.wrapping_add(y)"),
        ("sub i16", "s.wrapping_sub(t)"),
        ("mul i16", "x.wrapping_mul(40503)"),
        ("udiv i16", "x / 7"),
        ("sdiv i16", "s / 7"),
        ("and i16", "x & y"),
        ("or i16", "x | y"),
        ("xor i16", "x ^ y"),
        ("and i16", "x.wrapping_add(y) & 0xc3a5"),
        ("or i16", "x.wrapping_add(y) | 0xc3a5"),
        ("xor i16", "x.wrapping_add(y) ^ 0xc3a5"),
        ("or disjoint", "u32::from(x) << 16 | u32::from(y)"),
        ("shl i16", "x.wrapping_shl(y.into())"),
        ("lshr i16", "x.wrapping_shr(y.into())"),
        ("ashr i16", "s.wrapping_shr(y.into())"),
        ("trunc", "(x.wrapping_add(y) as i8).wrapping_mul(3)"),
        ("icmp eq", "x == y"),
        ("icmp ne", "x != y"),
        ("icmp ult", "x < y"),
        ("icmp ule", "x <= y"),
        ("icmp ugt", "x > y"),
        ("icmp uge", "x >= y"),
        ("icmp slt", "s < t"),
        ("icmp sle", "s <= t"),
        ("icmp sgt", "s > t"),
        ("icmp sge", "s >= t"),
        ("select", "std::hint::select_unpredictable(s < t, a[1], b[2])"),
        ("phi", "if s < t { a[usize::from(y & 3)] } else { b[usize::from(x & 3)] / 2 }"),
        ("getelementptr", "a[usize::from(y & 7)]"),
        ("@bcmp", "a[..11] == b[5..]"),
        (
            "llvm.memcpy",
            "let mut c = *a; c[3..14].copy_from_slice(&b[..11]); c[usize::from(y & 15)]",
        ),
        ("llvm.memset", "let mut c = [0x0707; 16]; c[2] = x; c[usize::from(y & 15)]"),
        ("store i16", "let mut c = *a; if s < t { c[1] = y }; c[usize::from(y & 3)]"),
        ("llvm.ucmp", "x.cmp(&y)"),
        ("llvm.scmp", "s.cmp(&t)"),
        ("llvm.umin", "x.min(y)"),
        ("llvm.umax", "x.max(y)"),
        ("llvm.smin", "s.min(t)"),
        ("llvm.smax", "s.max(t)"),
        ("llvm.abs", "s.wrapping_abs()"),
        ("llvm.uadd.sat", "x.saturating_add(y)"),
        ("llvm.usub.sat", "x.saturating_sub(y)"),
        ("llvm.sadd.sat", "s.saturating_add(t)"),
        ("llvm.ssub.sat", "s.saturating_sub(t)"),
        ("llvm.sadd.with.overflow", "s.checked_add(t).unwrap_or(7)"),
        ("llvm.ssub.with.overflow", "s.checked_sub(t).unwrap_or(7)"),
        ("llvm.umul.with.overflow", "let (n, c) = x.overflowing_mul(5); n ^ u16::from(c)"),
        ("llvm.bswap", "(u32::from(x) * 40503 + u32::from(y)).swap_bytes()"),
        ("llvm.bitreverse", "x.reverse_bits()"),
        ("llvm.ctpop", "x.count_ones()"),
        ("llvm.cttz", "x.trailing_zeros()"),
        ("llvm.ctlz", "x.leading_zeros()"),
        ("llvm.fshl", "x.rotate_left(y.into())"),
        ("llvm.fshl", "x << 5 | y >> 11"),
        ("llvm.fshr", "x.rotate_right(y.into())"),
        ("reduce.add", "a.iter().fold(0, |n: u16, &e| n.wrapping_add(e))"),
        ("reduce.and", "a.iter().fold(!0, |n, &e| n & e)"),
        ("reduce.or", "a.iter().fold(0, |n, &e| n | e)"),
        ("reduce.xor", "a.iter().fold(0, |n, &e| n ^ e)"),
        ("reduce.smin", "a.iter().fold(i16::MAX, |n, &e| n.min(e as i16))"),
        ("reduce.umax", "a.iter().fold(0, |n, &e| n.max(e))"),
    ];
    exercise(BackEnd::Portable, ("u16", 16), prelude, &cases);
}

/// `x` and `y` are the arrays as `$vector`s, and `all` mixes every bit of one into the answer.
macro_rules! vectors {
    ($architecture:literal, $vector:literal) => {
        concat!(
            "use std::arch::", $architecture, "::*; use std::mem::transmute_copy as cast;
            fn all<V>(v: V) -> u64 {
                let words = unsafe { std::slice::from_raw_parts((&raw const v).cast::<u64>(), size_of::<V>() / 8) };
                words.iter().fold(0, |mix, &word| mix.wrapping_mul(0x9e3779b97f4a7c15).wrapping_add(word))
            }
            let (x, y): (", $vector, ", ", $vector, ") = unsafe { (cast(a), cast(b)) }; unsafe"
        )
    };
}

#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "needs Z3"]
fn sse2() {
    let cases = [
        (
            "pmadd.wd",
            "{ all(_mm_madd_epi16(x, _mm_set_epi16(1, -2, 3, 0, 32767, 9, -32768, -32768))) }",
        ),
        ("psad.bw", "{ all(_mm_sad_epu8(x, y)) }"),
        ("packsswb", "{ all(_mm_packs_epi16(x, y)) }"),
        ("packssdw", "{ all(_mm_packs_epi32(x, y)) }"),
        ("packuswb", "{ all(_mm_packus_epi16(x, y)) }"),
        ("shufflevector", "{ all(_mm_unpackhi_epi8(x, _mm_shuffle_epi32::<0x1b>(y))) }"),
        ("insertelement", "{ all(_mm_sad_epu8(_mm_insert_epi16::<5>(x, b[1] as i32 * 3), y)) }"),
        ("extractelement", "{ _mm_extract_epi16::<3>(_mm_packs_epi16(x, y)) }"),
        ("bitcast <16 x i1>", "{ _mm_movemask_epi8(_mm_cmpgt_epi16(x, y)) }"),
        ("xor", "{ let m = _mm_movemask_epi8(_mm_cmpeq_epi8(x, y)); m ^ (m - 1) }"),
        ("ashr <4 x i32>", "{ all(_mm_srai_epi32::<13>(_mm_sub_epi16(x, y))) }"),
        (
            "subborrow",
            "{ let (x, y, mut d): ([u64; 2], [u64; 2], _) = (cast(a), cast(b), 0);
            let borrow = _subborrow_u64(a[7] as u8, x[0], y[0], &mut d);
            i128::from(borrow) << 64 | i128::from(d) }",
        ),
    ];
    exercise(BackEnd::Sse2, ("i16", 8), vectors!("x86_64", "__m128i"), &cases);
}

#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "needs Z3 and AVX2"]
fn avx2() {
    let cases = [
        ("pmadd.wd", "{ all(_mm256_madd_epi16(x, _mm256_set_epi64x(-7 << 31, 99, 1 << 63, -1))) }"),
        ("psad.bw", "{ all(_mm256_sad_epu8(x, y)) }"),
        ("packsswb", "{ all(_mm256_packs_epi16(x, y)) }"),
        ("packssdw", "{ all(_mm256_packs_epi32(x, y)) }"),
        ("packuswb", "{ all(_mm256_packus_epi16(x, y)) }"),
        ("packusdw", "{ all(_mm256_packus_epi32(x, y)) }"),
    ];
    exercise(BackEnd::Avx2, ("i16", 16), vectors!("x86_64", "__m256i"), &cases);
}

#[test]
#[ignore = "needs Z3 and the tools for 64-bit Arm"]
fn neon() {
    let cases = [
        ("uaddlv", "{ vaddlvq_u8(cast(&x)) }"),
        ("saddlv", "{ vaddlvq_s16(x) }"),
        ("uaddlp", "{ all(vpaddlq_u8(cast(&x))) }"),
        ("saddlp", "{ all(vpaddlq_s16(x)) }"),
        ("sqxtn", "{ all(vqmovn_s16(x)) }"),
        ("uqxtn", "{ all(vqmovn_u32(cast(&x))) }"),
    ];
    exercise(BackEnd::Neon, ("i16", 8), vectors!("aarch64", "int16x8_t"), &cases);
}
