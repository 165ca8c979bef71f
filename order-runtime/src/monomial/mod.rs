//! One monomial type for every order, and the arithmetic that derived types share with it.

mod arithmetic;
mod display;
mod lanes;
#[cfg(feature = "serde")]
mod saving;
mod standard_traits;
mod value;

pub use arithmetic::MonomialArithmetic;
pub use value::Monomial;
