//! One monomial type for every order, and the arithmetic that derived types share with it.

mod arithmetic;
mod arrays;
mod display;
#[cfg(feature = "serde")]
mod saving;
mod small_degree;
mod standard_traits;
mod term_monomial;
mod value;

pub use arithmetic::MonomialArithmetic;
pub use term_monomial::TermMonomial;
pub use value::Monomial;
