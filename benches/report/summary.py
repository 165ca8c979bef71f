"""The short tables, for docs/performance.md and the README."""

from statistics import geometric_mean

from .results import figure, table

NAMED, OTHER = "^(lex|grlex|grevlex) ", "^(block|weighted) "

# Each row ends with the arguments of `Results.select`.
GAINS = [
    ("a normal form, against merges and a linear search", "`Accumulator` and `DivisorIndex`", ("normal form", "Accumulator")),
    ("a real product, against merges on keys", "`Accumulator`", ("multiply", "multiply")),
    ("a divisor among 495 or 2,625, against a linear search", "`DivisorIndex`", ("find a divisor", "DivisorIndex", " (495|2625) ")),
    ("testing divisibility", "keys of one word", ("divides", "1 word")),
    ("", "`Monomial`s", ("divides", "Monomial")),
    ("adding real polynomials", "`terms::merge` on `Monomial`s", ("merge", "monomials")),
    ("", "the same on keys", ("merge", "keys")),
    ("collecting a real product", "`terms::normalize` on `Monomial`s", ("normalize", "monomials")),
    ("", "the same on keys", ("normalize", "keys")),
    ("sorting 2 to 100 sorted runs of real terms", "`sort_by_key`", ("sorted runs", "sort_by_key")),
    ("sorting arrays", "`sort`", ("sort", "sort")),
    ("", "grevlex's `compare` in `sort_unstable_by`", ("sort_unstable_by", "generated", "^grevlex")),
    ("", "the same with five other orders", ("sort_unstable_by", "generated", "^(?!grevlex)")),
    ("sorting slices", "`sort_flat`", ("sort_flat", "sort_flat")),
    ("", "`sort_by_slice`", ("sort_by_slice", "sort_by_slice")),
    ("", "grevlex's `compare_slices` in `sort_unstable_by`", ("slices", "macro")),
    ("", "the same with a named `DynOrder`", ("slices", "DynOrder", NAMED)),
    ("", "the same with blocks or weights", ("slices", "DynOrder", OTHER)),
    ("binary search", "a derived type with `early_exit`", ("binary_search", "early_exit")),
    ("`BTreeMap`", "the same", ("btree_map", "early_exit")),
    ("ranking a multi-index, against a `HashMap` of arrays", "`IndexSet::rank`", ("set rank", "rank", "", "HashMap of arrays")),
]
PEERS = [
    ("the example `groebner`, on run-time keys", "Singular's `std`", ("basis", "run-time keys")),
    ("the same on compile-time keys, where they fit", "the same", ("basis", "compile-time keys")),
    ("division by a basis, with quotients", "FLINT's `nmod_mpoly_divrem_ideal`", ("normal form", "Accumulator", "", "flint")),
    ("the example `multiply`, on real polynomials", "FLINT's `nmod_mpoly_mul`", ("multiply", "multiply", "", "flint")),
    ("the same on Fateman's dense product", "the same", ("multiply large", "multiply", "fateman", "flint")),
    ("the same on a sparse product of 5.8 million terms", "the same", ("multiply large", "multiply", "sparse", "flint")),
    ("`terms::merge` on keys", "FLINT's `nmod_mpoly_add`", ("merge", "keys", "", "flint")),
    ("the same without katsura8, where FLINT needs two words", "the same", ("merge", "keys", "^(?!katsura8)", "flint")),
    ("the same on all four, with the terms out of the cache", "the same", ("merge from memory", "keys", "", "flint")),
    ("`terms::normalize` on keys", "FLINT's sort and combine", ("normalize", "keys", "", "flint")),
    ("the same without katsura8", "the same", ("normalize", "keys", "^(?!katsura8)", "flint")),
    ("`sort`, a million `[u16; 8]`", "Highway's vqsort, given the keys", ("sort against vqsort", "sort")),
    ("`compare_sparse`", "ark-poly's `SparseTerm`", ("sparse pairs", "compare_sparse")),
    ("building a hyperbolic `IndexSet`", "the faster of numpoly and OpenTURNS", ("set peers", "IndexSet")),
    ("building an `IndexSet` by degree", "scikit-learn's `powers_`", ("set features", "IndexSet")),
]
HEADLINE = [
    ("grevlex's `compare`, in `sort_unstable_by`", "the idiom", ("sort_unstable_by", "generated", "^grevlex")),
    ("seven whole Gröbner bases, the example `groebner`", "Singular 4.3.1's `std`", ("basis", "run-time keys")),
    ("normal forms, on an `Accumulator` and a `DivisorIndex`", "FLINT 3.6's `nmod_mpoly_divrem_ideal`", ("normal form", "Accumulator", "", "flint")),
    ("products of real polynomials, the example `multiply`", "FLINT's `nmod_mpoly_mul`", ("multiply", "multiply", "", "flint")),
    ("Fateman's dense product, the same", "the same", ("multiply large", "multiply", "fateman", "flint")),
    ("a million random `[u16; 8]`, `sort`", "the idiom", ("sort a million", "sort")),
]


def mean(ratios):
    return f"{figure(geometric_mean(ratios.values()))}×"


def spread(ratios):
    if len(ratios) == 1:
        return ""
    return f"{figure(min(ratios.values()))} to {figure(max(ratios.values()))}"


def sections(results):
    def means(head, rows):
        selected = ((words, results.select(*selection)) for *words, selection in rows)
        return table([*head, "mean", "range"], [[*words, mean(ratios), spread(ratios)] for words, ratios in selected])

    return {
        "gains": means(["work", "pick"], GAINS),
        "peers": means(["ours", "against"], PEERS),
        "headline": means(["work", "against"], HEADLINE),
    }
