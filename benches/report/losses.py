"""The table of losses, from every result: each of our contenders against each rival in its contest."""

from collections import defaultdict

from .results import figure, table

LEVEL = 0.95

# A contest's first contender is a rival too. Any other is ours, unless it is here.
RIVALS = {
    "flint", "loop", "cached degree", "plain u64", "SparseTerm", "radsort", "voracious", "HashMap of arrays",
    "numpoly", "OpenTURNS", "scikit-learn",
}  # fmt: skip

LONG_KEYS = "keys of several words need carries from word to word"
DEGREE_AFRESH = "a key's degree must be worked out afresh, where arrays need one vector instruction"
# By work, or by work and rival.
REASONS = {
    "binary_search": "branch-free code cannot guess its next load; use `early_exit`",
    "btree_map": "the same as in a binary search",
    "sort_unstable_by": "a matrix order works out every row, and lex on bytes is the idiom's own code",
    "sweep": "[short lists, and wide rows by lex](sorting.md#speed-and-size)",
    "long compare": "both mostly wait for memory",
    "slices": "a `DynOrder` is a call, and whole vectors are read where the idiom may stop at once or is `memcmp`",
    "sparse pairs": "it reads the pairs only once, so it cannot add up the degrees first",
    "set cheapest": "it prices every neighbour, to see a cost that falls",
    "set growth": "a longer set fits the cache less well",
    "iterate": "nested loops know their order and depth",
    "rank": "the formula is for one order and one dimension",
    "sort against vqsort": "vqsort is given the keys; we also pack and unpack them",
    "sort ten million": "it does not fit the cache",
    "huge rows": "rows that fit no key are sorted apart",
    ("merge", "flint"): "FLINT merges keys, and `Monomial`s are arrays",
    ("merge from memory", "flint"): "FLINT merges keys, and `Monomial`s are arrays",
    ("multiply", "flint"): "FLINT sums a dense product in a plain array",
    ("multiply large", "flint"): "FLINT sums a dense product in a plain array",
    "contenders": "the combinators are the paper's definitions as they stand, and are not tuned",
    ("merge with a short list", "flint"): "FLINT merges keys, and `Monomial`s are arrays",
    ("contenders", "plain u64"): "that rival is given ready keys",
    "lcm": DEGREE_AFRESH,
    "gcd": DEGREE_AFRESH,
    "mul": LONG_KEYS,
    "div": LONG_KEYS,
    "divides": LONG_KEYS,
    "divides, never true": LONG_KEYS,
    "are_coprime": LONG_KEYS,
    "degree": "a run-time key's field has no constant place",
    "weighted_degree": "a key is unpacked first, and the sum is exact in 128 bits",
    "encode": "a run-time key's fields have no constant places",
    "decode": "a run-time key's fields have no constant places",
}


def section(results):
    contests = defaultdict(dict)
    for (work, case, who), ratio in results.ratios.items():
        contests[work, case][who] = ratio

    found = defaultdict(list)
    for (work, case), ratios in contests.items():
        # The sweep prints no line for its baseline.
        ratios = ratios if len(ratios) > 1 else {"the standard sort": 1.0} | ratios
        rivals = [who for at, who in enumerate(ratios) if at == 0 or who in RIVALS]
        for rival in rivals:
            found[work, rival] += [(ratios[who] / ratios[rival], who, case) for who in ratios if who not in rivals]

    rows = []
    for (work, rival), ratios in sorted(found.items()):
        if lost := sorted(result for result in ratios if result[0] < LEVEL):
            losers = ", ".join(dict.fromkeys(who for _, who, _ in lost))
            why = REASONS.get((work, rival)) or REASONS.get(work, "")
            worst = f"{figure(lost[0][0])}×, {lost[0][2]}"
            rows.append([work, losers, rival, f"{len(lost)} of {len(ratios)}", worst, why])
    return table(["work", "ours, the worst first", "against", f"under {LEVEL}×", "worst", "why, where known"], rows)
