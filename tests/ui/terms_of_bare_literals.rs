use monomial_order::terms::normalize;

fn main() {
    normalize(&mut vec![([0, 2], 3), ([1, 0], 2)], |a, b| Some(a + b));
    normalize(&mut vec![(vec![0, 2], 3)], |a, b| Some(a + b));
    normalize(&mut vec![(&[0, 2][..], 3)], |a, b| Some(a + b));
    normalize(&mut vec![(2, 3)], |a, b| Some(a + b));
}
