//! The relations that the operators start from.

use super::Relation;
use super::reflexivity::uniform_reflexivity;
use core::fmt::{self, Debug, Formatter};

macro_rules! comparisons {
    ($($name:ident $operator:tt $reflexive:literal),*) => {$(
        #[doc = concat!("`", stringify!($operator), "` on any type that is [`Ord`].")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name;

        impl<T: Ord + ?Sized> Relation<T> for $name {
            #[inline]
            fn holds(&self, x: &T, y: &T) -> bool {
                x $operator y
            }
        }

        uniform_reflexivity!(impl[] $name, |_| $reflexive);
    )*};
}
comparisons!(Lt < false, Le <= true, Gt > false, Ge >= true);

/// The result of [`from_fn`].
#[derive(Clone, Copy)]
pub struct FromFn<F>(F);

/// A closure as a relation. Its reflexivity is unknown until
/// [`with_reflexivity`](super::with_reflexivity) states it.
#[must_use]
pub const fn from_fn<T: ?Sized, F: Fn(&T, &T) -> bool>(holds: F) -> FromFn<F> {
    FromFn(holds)
}

impl<T: ?Sized, F: Fn(&T, &T) -> bool> Relation<T> for FromFn<F> {
    #[inline]
    fn holds(&self, x: &T, y: &T) -> bool {
        (self.0)(x, y)
    }
}

impl<F> Debug for FromFn<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("FromFn").finish_non_exhaustive()
    }
}
