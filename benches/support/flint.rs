//! FLINT's `nmod_mpoly`, in grevlex, as far as the benchmarks need it.

#![allow(unsafe_code, reason = "it calls a C library")]

use std::ffi::{c_int, c_long, c_ulong};
use std::rc::Rc;

const ORD_DEGREVLEX: c_int = 2;

/// Room for an `nmod_mpoly_ctx_struct`, which takes under 700 bytes and owns no memory.
#[repr(C)]
struct Context([u64; 256]);

/// Room for an `nmod_mpoly_struct`, which takes six words and may be moved.
#[repr(C)]
struct Raw([u64; 16]);

#[link(name = "flint")]
unsafe extern "C" {
    fn nmod_mpoly_ctx_init(context: &mut Context, arity: c_long, order: c_int, modulus: c_ulong);
    fn nmod_mpoly_init(f: &mut Raw, context: &Context);
    fn nmod_mpoly_clear(f: &mut Raw, context: &Context);
    fn nmod_mpoly_set(f: &mut Raw, from: &Raw, context: &Context);
    fn nmod_mpoly_push_term_ui_ui(f: &mut Raw, c: c_ulong, x: *const c_ulong, context: &Context);
    fn nmod_mpoly_length(f: &Raw, context: &Context) -> c_long;
    fn nmod_mpoly_get_term_coeff_ui(f: &Raw, at: c_long, context: &Context) -> c_ulong;
    fn nmod_mpoly_get_term_exp_ui(x: *mut c_ulong, f: &Raw, at: c_long, context: &Context);
    fn nmod_mpoly_sort_terms(f: &mut Raw, context: &Context);
    fn nmod_mpoly_combine_like_terms(f: &mut Raw, context: &Context);
    fn nmod_mpoly_add(sum: &mut Raw, f: &Raw, g: &Raw, context: &Context);
    fn nmod_mpoly_mul(product: &mut Raw, f: &Raw, g: &Raw, context: &Context);
    fn nmod_mpoly_divrem_ideal(
        quotients: *const *mut Raw,
        remainder: &mut Raw,
        f: &Raw,
        divisors: *const *const Raw,
        len: c_long,
        context: &Context,
    );
}

/// Polynomials in `N` variables modulo a prime.
#[derive(Clone)]
pub struct Ring<const N: usize>(Rc<Context>);

/// `raw` is always initialised for `ring`. A layout depends only on `N`, so rings can be mixed.
pub struct Polynomial<const N: usize> {
    raw: Raw,
    ring: Ring<N>,
}

impl<const N: usize> Ring<N> {
    pub fn new(prime: u32) -> Self {
        let mut context = Context([0; _]);
        // SAFETY: there is room for the context.
        unsafe { nmod_mpoly_ctx_init(&mut context, N as c_long, ORD_DEGREVLEX, prime.into()) };
        Ring(Rc::new(context))
    }

    /// Keeps the terms as they come. FLINT packs them in as few words as their degrees allow.
    pub fn polynomial(&self, terms: &[([u16; N], u32)]) -> Polynomial<N> {
        let mut raw = Raw([0; _]);
        // SAFETY: there is room for the polynomial, and each term has `N` exponents.
        unsafe {
            nmod_mpoly_init(&mut raw, &self.0);
            for &(exponents, coefficient) in terms {
                let exponents = exponents.map(c_ulong::from);
                nmod_mpoly_push_term_ui_ui(
                    &mut raw,
                    coefficient.into(),
                    exponents.as_ptr(),
                    &self.0,
                );
            }
        }
        Polynomial { raw, ring: self.clone() }
    }
}

impl<const N: usize> Polynomial<N> {
    pub fn len(&self) -> usize {
        // SAFETY: the polynomial is initialised.
        unsafe { nmod_mpoly_length(&self.raw, &self.ring.0) as usize }
    }

    pub fn terms(&self) -> Vec<([u16; N], u32)> {
        let term = |at| {
            let mut exponents = [0; N];
            // SAFETY: the term exists, and there is room for its `N` exponents.
            let coefficient = unsafe {
                nmod_mpoly_get_term_exp_ui(exponents.as_mut_ptr(), &self.raw, at, &self.ring.0);
                nmod_mpoly_get_term_coeff_ui(&self.raw, at, &self.ring.0)
            };
            (exponents.map(|exponent| exponent.try_into().unwrap()), coefficient as u32)
        };
        (0..self.len() as c_long).map(term).collect()
    }

    pub fn set(&mut self, other: &Self) {
        // SAFETY: both are initialised.
        unsafe { nmod_mpoly_set(&mut self.raw, &other.raw, &self.ring.0) }
    }

    pub fn set_sum(&mut self, f: &Self, g: &Self) {
        // SAFETY: all three are initialised.
        unsafe { nmod_mpoly_add(&mut self.raw, &f.raw, &g.raw, &self.ring.0) }
    }

    pub fn set_product(&mut self, f: &Self, g: &Self) {
        // SAFETY: all three are initialised.
        unsafe { nmod_mpoly_mul(&mut self.raw, &f.raw, &g.raw, &self.ring.0) }
    }

    /// Divides by the first divisor that fits, at each step.
    pub fn set_remainder(&mut self, quotients: &mut [Self], f: &Self, divisors: &[Self]) {
        assert_eq!(quotients.len(), divisors.len());
        let quotients = Vec::from_iter(quotients.iter_mut().map(|q| &raw mut q.raw));
        let divisors = Vec::from_iter(divisors.iter().map(|g| &raw const g.raw));
        let (len, context) = (divisors.len() as c_long, &self.ring.0);
        // SAFETY: all are initialised, and there is a quotient for each divisor.
        unsafe {
            nmod_mpoly_divrem_ideal(
                quotients.as_ptr(),
                &mut self.raw,
                &f.raw,
                divisors.as_ptr(),
                len,
                context,
            )
        }
    }

    pub fn sort_and_combine(&mut self) {
        // SAFETY: the polynomial is initialised.
        unsafe {
            nmod_mpoly_sort_terms(&mut self.raw, &self.ring.0);
            nmod_mpoly_combine_like_terms(&mut self.raw, &self.ring.0);
        }
    }
}

impl<const N: usize> Drop for Polynomial<N> {
    fn drop(&mut self) {
        // SAFETY: the polynomial is initialised, and is not used again.
        unsafe { nmod_mpoly_clear(&mut self.raw, &self.ring.0) }
    }
}
