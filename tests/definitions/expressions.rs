//! Every expression of the language up to a small depth, at arity 3: the macro agrees with the
//! combinators, is a monomial order, and has each marker trait exactly when it is true.

use crate::support::oracle::Oracle;
use crate::support::vectors::grid;
use monomial_order::prelude::*;
use monomial_order::relation::*;
use std::marker::PhantomData;

type Boxed<T> = Box<dyn Fn(&T, &T) -> bool>;

fn boxed<T>(relation: impl Relation<T> + 'static) -> Boxed<T> {
    Box::new(move |x, y| relation.holds(x, y))
}

/// The four scalars and their operators keep the diagonal uniform, so one element tells of all.
fn scalar(tree: &Oracle) -> impl Relation<i128> + KnownReflexivity + Clone + use<> {
    let inner = || scalar(&tree.arguments[0]);
    let holds: std::rc::Rc<Boxed<i128>> = std::rc::Rc::new(match tree.name.as_str() {
        "lt" => boxed(Lt),
        "le" => boxed(Le),
        "gt" => boxed(Gt),
        "ge" => boxed(Ge),
        "converse" => boxed(converse(inner())),
        "complementary" => boxed(complementary(inner())),
        _ => boxed(or_eq(inner())),
    });
    let reflexivity = if holds(&0, &0) { Reflexivity::Reflexive } else { Reflexivity::Irreflexive };
    with_reflexivity(from_fn(move |x: &i128, y: &i128| holds(x, y)), reflexivity)
}

/// The expression, built from the library's combinators.
fn combinators<const N: usize>(tree: &Oracle) -> Boxed<[i64; N]> {
    let on_sums = || scalar(&tree.arguments[0]);
    let on_elements = || {
        let wide = on_sums();
        let reflexivity = wide.reflexivity();
        with_reflexivity(
            from_fn(move |&x: &i64, &y: &i64| wide.holds(&x.into(), &y.into())),
            reflexivity,
        )
    };
    let inner = || from_fn(combinators::<N>(tree.arguments.last().unwrap()));
    let list = |list: &Oracle| -> [i32; N] {
        std::array::from_fn(|at| list.arguments[at].name.parse().unwrap())
    };
    match tree.name.as_str() {
        "lex" => boxed(lex(on_elements())),
        "colex" => boxed(colex(on_elements())),
        "symlex" => boxed(symlex(on_elements())),
        "revlex" => boxed(revlex(on_elements())),
        "grlex" => boxed(grlex(on_sums())),
        "grcolex" => boxed(grcolex(on_sums())),
        "grsymlex" => boxed(grsymlex(on_sums())),
        "grevlex" => boxed(grevlex(on_sums())),
        "reverse" => boxed(reverse(inner())),
        "converse" => boxed(converse(inner())),
        "complementary" => boxed(complementary(inner())),
        "or_eq" => boxed(or_eq(inner())),
        "graded" => boxed(graded(on_sums(), inner())),
        "weighted" => boxed(weighted(on_sums(), list(&tree.arguments[1]), inner())),
        "matrix" => {
            let rows: [_; N] = std::array::from_fn(|at| list(&tree.arguments[1].arguments[at]));
            boxed(matrix(on_sums(), rows))
        }
        "permute" => {
            let (indices, inner) = (list(&tree.arguments[0]), inner());
            let pick = move |x: &[i64; N]| indices.map(|at| x[at as usize]);
            Box::new(move |x, y| inner.holds(&pick(x), &pick(y)))
        }
        _ => {
            let (head, tail) =
                (combinators::<1>(&tree.arguments[1]), combinators::<2>(&tree.arguments[3]));
            Box::new(move |x, y| match x[0] == y[0] {
                true => tail(&[x[1], x[2]], &[y[1], y[2]]),
                false => head(&[x[0]], &[y[0]]),
            })
        }
    }
}

/// An inherent constant wins over a trait's, but exists only where its bound holds.
struct Markers<O>(PhantomData<O>);

trait Absent {
    const GLOBAL: bool = false;
    const GRADED: bool = false;
}

impl<O> Absent for Markers<O> {}

impl<O: GlobalOrder> Markers<O> {
    const GLOBAL: bool = true;
}

impl<O: GradedOrder> Markers<O> {
    const GRADED: bool = true;
}

fn check_expression(text: &str, generated: &dyn Relation<[i64; 3]>, global: bool, graded: bool) {
    let expected = combinators::<3>(&Oracle::new(text));
    let (vectors, mut by_degree) = (grid(&[0, 1, 3]), true);
    for (x, y) in vectors.iter().flat_map(|x| vectors.iter().map(move |y| (x, y))) {
        assert_eq!(generated.holds(x, y), expected(x, y), "{text}: {x:?}, {y:?}");
        by_degree &= x.iter().sum::<i64>() >= y.iter().sum() || expected(x, y);
    }
    assert_eq!(graded, by_degree, "{text}: GradedOrder");
    assert_eq!(
        global,
        check::zero_least(generated, &vectors, &[0; 3]).is_ok(),
        "{text}: GlobalOrder"
    );

    let add = |x: &[i64; 3], y: &[i64; 3]| std::array::from_fn(|at| x[at] + y[at]);
    let result = match expected(&[0; 3], &[0; 3]) {
        true => check::nonstrict_monomial_order(generated, &grid(&[-1, 1]), add),
        false => check::monomial_order(generated, &grid(&[-1, 1]), add),
    };
    assert_eq!(result, Ok(()), "{text}");
}

macro_rules! check {
    ($($expression:tt)*) => {{
        #[derive(Clone, Copy, MonomialOrder)]
        #[order($($expression)*)]
        struct Order;

        let (global, graded) = (Markers::<Order>::GLOBAL, Markers::<Order>::GRADED);
        check_expression(stringify!($($expression)*), &Order, global, graded);
    }};
}

/// Calls `$then!` on the expression under each operator that keeps its arity.
macro_rules! under_operators {
    ($then:ident: $($inner:tt)*) => {
        $then!(reverse($($inner)*));
        $then!(converse($($inner)*));
        $then!(complementary($($inner)*));
        $then!(or_eq($($inner)*));
        $then!(graded(lt, $($inner)*));
        $then!(graded(le, $($inner)*));
        $then!(graded(gt, $($inner)*));
        $then!(graded(ge, $($inner)*));
        $then!(weighted(le, [0, 3, 1], $($inner)*));
        $then!(weighted(gt, [1, -2, 0], $($inner)*));
        $then!(weighted(ge, [-2, -2, -2], $($inner)*));
        $then!(permute([1, 2, 0], $($inner)*));
    };
}

macro_rules! to_depth_two {
    ($($inner:tt)*) => {
        check!($($inner)*);
        under_operators!(check: $($inner)*);
    };
}

macro_rules! named_orders {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            named_orders!(@scalars $name: lt le gt ge);
        }
    )*};
    (@scalars $name:ident: $($scalar:ident)*) => {$(
        to_depth_two!($name($scalar));
        check!(block(1 => $name($scalar), 2 => grlex(le)));
        check!(block(1 => lex(ge), 2 => $name($scalar)));
    )*};
}

mod depth_two {
    use super::*;

    named_orders!(lex colex symlex revlex grlex grcolex grsymlex grevlex);

    #[test]
    fn matrices() {
        to_depth_two!(matrix(lt, [[3, 1, 0], [0, -1, 2], [1, 1, 1]]));
        to_depth_two!(matrix(ge, [[-1, -1, -1], [1, 0, 2], [0, 0, 1]]));
    }
}

#[test]
fn scalar_operators() {
    macro_rules! each {
        ($($scalar:ident)*) => {$(
            check!(grevlex(converse($scalar)));
            check!(grevlex(complementary($scalar)));
            check!(grevlex(or_eq($scalar)));
        )*};
    }
    each!(lt le gt ge);
}

#[test]
fn depth_three() {
    under_operators!(to_depth_two: revlex(lt));
    to_depth_two!(block(1 => lex(lt), 2 => grevlex(lt)));
}
