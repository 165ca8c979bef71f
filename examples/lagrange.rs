//! The Lagrange basis of degree k on the reference simplex, laid out by grsymlex multi-indices.
//!
//! The index α names both the node α / k and the basis function that is 1 there and 0 at the other
//! nodes. Interpolating a polynomial of degree k must give that polynomial back.

use monomial_order::prelude::*;

struct Lagrange<const D: usize> {
    degree: u8,
    layout: MultiIndices<u8, D>,
}

impl<const D: usize> Lagrange<D> {
    fn new(degree: u8) -> Result<Self, MultiIndexError> {
        Ok(Lagrange { degree, layout: multi_indices(order!(grsymlex), 0..=degree.into())? })
    }

    fn node(&self, index: [u8; D]) -> [f64; D] {
        index.map(|steps| f64::from(steps) / f64::from(self.degree))
    }

    /// Silvester's formula: one factor for each barycentric coordinate.
    fn basis_function(&self, index: [u8; D], x: [f64; D]) -> f64 {
        let factor = |steps: u8, lambda: f64| -> f64 {
            let scaled = f64::from(self.degree) * lambda;
            (0..steps).map(|j| (scaled - f64::from(j)) / f64::from(j + 1)).product()
        };
        let last = factor(self.degree - index.iter().sum::<u8>(), 1.0 - x.iter().sum::<f64>());
        last * (0..D).map(|at| factor(index[at], x[at])).product::<f64>()
    }

    /// `values[rank]` is the value at the node of that rank.
    fn interpolate(&self, values: &[f64], x: [f64; D]) -> f64 {
        self.layout
            .iter()
            .zip(values)
            .map(|(index, value)| value * self.basis_function(index, x))
            .sum()
    }
}

/// The largest error, at random points, in interpolating a random polynomial of the same degree.
fn worst_error<const D: usize>(element: &Lagrange<D>) -> f64 {
    let mut rng = fastrand::Rng::with_seed(1);
    // The monomial coefficients share the nodes' layout.
    let coefficients: Vec<_> = element.layout.iter().map(|_| 2.0 * rng.f64() - 1.0).collect();
    let polynomial = |x: [f64; D]| -> f64 {
        let monomial =
            |index: [u8; D]| (0..D).map(|at| x[at].powi(index[at].into())).product::<f64>();
        element.layout.iter().zip(&coefficients).map(|(index, c)| c * monomial(index)).sum()
    };
    let values: Vec<_> =
        element.layout.iter().map(|index| polynomial(element.node(index))).collect();
    let points = std::iter::repeat_with(|| [(); D].map(|()| rng.f64()));
    let inside = points.filter(|x| x.iter().sum::<f64>() <= 1.0).take(200);
    let errors = inside.map(|x| (element.interpolate(&values, x) - polynomial(x)).abs());
    errors.max_by(f64::total_cmp).unwrap()
}

fn report<const D: usize>(shape: &str) -> Result<(), MultiIndexError> {
    for degree in [1, 3, 6] {
        let element = Lagrange::<D>::new(degree)?;
        let (nodes, error) = (element.layout.len(), worst_error(&element));
        let corner = element
            .layout
            .rank(&std::array::from_fn(|at| if at == 0 { degree } else { 0 }))
            .unwrap();
        println!(
            "{shape:<11} degree {degree}: {nodes:>2} nodes, x0 = 1 at node {corner:>2}, error {error:.1e}"
        );
        assert!(error < 1e-12);
    }
    Ok(())
}

fn main() -> Result<(), MultiIndexError> {
    report::<1>("segment")?;
    report::<2>("triangle")?;
    report::<3>("tetrahedron")
}

#[test]
fn interpolates_to_rounding_error() -> Result<(), MultiIndexError> {
    main()
}
