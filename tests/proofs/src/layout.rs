//! Where a key keeps its fields, guessed from the keys of some vectors.
//!
//! The guess is not trusted. The first proof about a kind of key is that a vector has a key exactly
//! when its fields fit, and that the key is those fields. The others can then start from the fields.

use crate::subject::Subject;
use crate::support::vectors::vector;
use crate::term::{Condition, Form, Int, Interval, Terms};

/// Adjacent bits of a key, which hold `constant + weights · exponents`.
#[derive(Debug)]
struct Field {
    shift: u32,
    bits: u32,
    constant: Int,
    weights: Vec<Int>,
}

/// The fields, the lowest first.
#[derive(Debug)]
pub struct Layout(Vec<Field>);

impl Layout {
    /// Zero, each variable, and then vectors that between them should set every bit of a field.
    pub fn trials(subject: &Subject) -> Vec<Vec<i128>> {
        let (range, arity) = (subject.element.range(), subject.arity);
        let axes =
            |n| (0..arity).map(move |at| (0..arity).map(|i| n * i128::from(i == at)).collect());
        let mut rng = fastrand::Rng::with_seed(0);
        let mut large: Vec<Vec<_>> = (0..40).map(|_| vector(&mut rng, &range, arity)).collect();
        large.extend([*range.start(), *range.end(), range.end() / 3].into_iter().flat_map(axes));
        let halved = (0..subject.element.bits)
            .flat_map(|by| large.iter().map(move |x| x.iter().map(|n| n >> by).collect()));
        [vec![0; arity]].into_iter().chain(axes(1)).chain(halved).collect()
    }

    /// From the keys of the trials. A bit that none of them sets parts two fields.
    pub fn guess(arity: usize, keys: &[Option<u128>]) -> Result<Layout, String> {
        let basis: Option<Vec<_>> = keys[..=arity].iter().copied().collect();
        let basis =
            basis.ok_or("a single variable has no key, so there is no arithmetic to prove")?;
        let (mut used, mut fields) = (keys.iter().flatten().fold(0, |all, key| all | key), vec![]);
        while used != 0 {
            let shift = used.trailing_zeros();
            let bits = (used >> shift).trailing_ones();
            let mask = u128::MAX >> (128 - bits);
            let value = |key: &u128| Int::from(key >> shift & mask);
            let weights = basis[1..].iter().map(|key| value(key) - value(&basis[0])).collect();
            fields.push(Field { shift, bits, constant: value(&basis[0]), weights });
            used &= !(mask << shift);
        }
        Ok(Layout(fields))
    }

    /// What each field should hold for the exponents `x`.
    pub fn values(&self, x: &[Form]) -> Vec<Form> {
        let value = |field: &Field| {
            let products = x.iter().zip(&field.weights).map(|(x, weight)| x.times(weight.clone()));
            products.sum::<Form>().offset(field.constant.clone())
        };
        self.0.iter().map(value).collect()
    }

    pub fn fits(&self, terms: &mut Terms, x: &[Form]) -> Condition {
        let fits = |(value, field): (_, &Field)| {
            terms.within_as_written(&value, &Interval::unsigned(field.bits))
        };
        let each: Vec<_> = self.values(x).into_iter().zip(&self.0).map(fits).collect();
        terms.all(each)
    }

    /// A key with a new unknown in each field, and those unknowns.
    pub fn any_key(&self, terms: &mut Terms) -> (Form, Vec<Form>) {
        let free: Vec<_> =
            self.0.iter().map(|it| terms.free(Interval::unsigned(it.bits))).collect();
        (free.iter().zip(&self.0).map(|(x, field)| x.shifted_left(field.shift)).sum(), free)
    }

    /// Each field of `key` with the bits above it that should be clear. The lowest has any such bits
    /// from below it too, put out of its range.
    pub fn split(&self, terms: &mut Terms, key: &Form) -> Vec<Form> {
        let ends = self.0.iter().skip(1).map(|field| field.shift).chain([128]);
        let cut = |(it, end): (&Field, u32)| terms.field(key, it.shift, end - it.shift);
        let mut fields: Vec<_> = self.0.iter().zip(ends).map(cut).collect();
        if let Some(lowest) = fields.first_mut() {
            *lowest = lowest.plus(&terms.unsigned(key, self.0[0].shift).shifted_left(128));
        }
        fields
    }
}
