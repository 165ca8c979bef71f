//! A monomial as text.

use crate::base::exponent::{Exponent, Exponents};
use core::fmt::{self, Alignment, Display, Formatter, Write};

/// What the variables are called.
pub(super) trait Names {
    fn write(&self, variable: usize, to: &mut dyn Write) -> fmt::Result;
}

pub(super) struct Numbered;

impl Names for Numbered {
    fn write(&self, variable: usize, to: &mut dyn Write) -> fmt::Result {
        write!(to, "x{variable}")
    }
}

pub(super) struct Named<'a, S>(pub(super) &'a [S]);

impl<S: Display> Names for Named<'_, S> {
    fn write(&self, variable: usize, to: &mut dyn Write) -> fmt::Result {
        write!(to, "{}", self.0[variable])
    }
}

/// Exponents and their names. A width pads the whole product, as it does a string.
pub(super) struct Product<M, S>(pub(super) M, pub(super) S);

impl<M: Exponents, S: Names> Display for Product<M, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        padded(f, &|to| write_product(self.0.as_ref(), &self.1, to))
    }
}

fn write_product<T: Exponent>(
    exponents: &[T],
    names: &dyn Names,
    to: &mut dyn Write,
) -> fmt::Result {
    let mut separator = "";
    for (variable, exponent) in exponents.iter().enumerate() {
        if exponent.to_wide() != 0 {
            to.write_str(core::mem::replace(&mut separator, "*"))?;
            names.write(variable, to)?;
            if exponent.to_wide() != 1 {
                write!(to, "^{exponent}")?;
            }
        }
    }
    if separator.is_empty() { to.write_char('1') } else { Ok(()) }
}

/// `Formatter::pad` needs the text in one piece, and there may be no allocator to hold it.
fn padded(f: &mut Formatter<'_>, text: &dyn Fn(&mut dyn Write) -> fmt::Result) -> fmt::Result {
    let Some(width) = f.width() else { return text(f) };
    let mut length = Length(0);
    text(&mut length)?;
    let (padding, fill) = (width.saturating_sub(length.0), f.fill());
    let before = match f.align() {
        None | Some(Alignment::Left) => 0,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Right) => padding,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    text(f)?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}

/// Counts characters.
struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
