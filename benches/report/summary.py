"""The short tables, for docs/performance.md and the README."""

from statistics import geometric_mean

from .results import figure, table

NAMED, OTHER = "^(lex|grlex|grevlex) ", "^(block|weighted) "

# Each row ends with the arguments of `Results.select`.
GAINS = [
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
    ("ranking a multi-index, against a `HashMap`", "`IndexSet::rank`", ("set rank", "rank")),
]
PEERS = [
    ("`terms::merge` on keys", "FLINT's `nmod_mpoly_add`", ("merge", "keys", "", "flint")),
    ("the same, with the terms out of the cache", "the same", ("merge from memory", "keys", "", "flint")),
    ("`terms::normalize` on keys", "FLINT's sort and combine", ("normalize", "keys", "", "flint")),
    ("`sort`, a million `[u16; 8]`", "Highway's vqsort, given the keys", ("sort against vqsort", "sort")),
    ("`compare_sparse`", "ark-poly's `SparseTerm`", ("sparse pairs", "compare_sparse")),
    ("building a hyperbolic `IndexSet`", "the faster of numpoly and OpenTURNS", ("set peers", "IndexSet")),
    ("building an `IndexSet` by degree", "scikit-learn's `powers_`", ("set features", "IndexSet")),
]
LOSSES = [
    ("binary search without `early_exit`", "it cannot guess its next load", ("binary_search", "generated")),
    ("`BTreeMap` without `early_exit`", "the same", ("btree_map", "generated")),
    ("`compare` in a sort", "a matrix order works out every row, and lex on bytes is the idiom's own code", ("sort_unstable_by", "generated")),
    ("the sorts and `normalize`, on every pattern and length", "[short lists, and wide rows by lex](sorting.md#speed-and-size)", ("sweep", "ours")),
    ("`compare` on lex, past 32 coordinates", "both mostly wait for memory", ("long compare", "compare")),
    ("`DynOrder::compare_slices`", "it is a call and reads whole vectors, where the idiom may stop at once or is `memcmp`", ("slices", "DynOrder")),
    ("`compare_sparse`, against `SparseTerm`", "it reads the pairs only once, so it cannot add up the degrees first", ("sparse pairs", "compare_sparse")),
    ("`Monomial::divides`", "the idiom stops at the first greater exponent", ("monomial divides", "monomials")),
    ("`IndexSet::cheapest`", "it prices every neighbour, to see a cost that falls", ("set cheapest", "cheapest")),
    ("listing `multi_indices`", "nested loops know their order and depth", ("iterate", "iter")),
]
HEADLINE = [
    ("adding two real polynomials, `terms::merge` on keys", "merge", "keys", "flint"),
    ("collecting the terms of a real product, `terms::normalize` on keys", "normalize", "keys", "flint"),
    ("sorting a million random `[u16; 8]`, `sort`", "sort a million", "sort", None),
    ("sorting random rows of a flat buffer, `sort_flat`", "sort_flat", "sort_flat", None),
]


def mean(ratios):
    return f"{figure(geometric_mean(ratios.values()))}×"


def spread(ratios):
    return f"{figure(min(ratios.values()))} to {figure(max(ratios.values()))}"


def losses(results):
    rows = []
    for work, why, selection in LOSSES:
        ratios = results.select(*selection)
        if count := sum(ratio < 0.95 for ratio in ratios.values()):
            worst = min(ratios, key=ratios.get)
            rows.append([work, f"{count} of {len(ratios)}", f"{figure(ratios[worst])}×, {worst}", why])
    return table(["work", "cases under 0.95×", "worst", "why"], rows)


def sections(results):
    def means(head, rows):
        selected = ((words, results.select(*selection)) for *words, selection in rows)
        return table([*head, "mean", "range"], [[*words, mean(ratios), spread(ratios)] for words, ratios in selected])

    headline = [
        [words, mean(results.select(work, who)), mean(results.select(work, who, over=peer)) if peer else ""]
        for words, work, who, peer in HEADLINE
    ]
    headline.append(["grevlex's `compare` in `sort_unstable_by`", mean(results.select("sort_unstable_by", "generated", "^grevlex")), ""])
    return {
        "gains": means(["work", "pick"], GAINS),
        "peers": means(["ours", "against"], PEERS),
        "losses": losses(results),
        "headline": table(["work", "against the idiom", "against FLINT 3.6"], headline),
    }
