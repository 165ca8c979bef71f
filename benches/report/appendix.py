"""The full tables, for docs/appendix.md."""

from .results import ORDERS, figure, table
from .summary import spread

ON_ARRAYS = ("mul", "div", "divides", "divides, never true", "lcm", "gcd", "are_coprime", "degree", "weighted_degree", "hash")


def by_contender(results, work):
    baseline, *rivals = results.contenders(work)
    rows = [[case, *(results.cell(work, case, who) for who in rivals)] for case in results.cases(work)]
    return table([f"{work}, against {baseline}", *rivals], rows)


def by_shape(results, columns):
    """`columns` gives each title's work, order and contender."""
    shapes = results.shapes(next(iter(columns.values()))[0])
    cells = lambda shape: (results.cell(work, f"{order} {shape}", who) for work, order, who in columns.values())
    return table(["", *columns], [[shape, *cells(shape)] for shape in shapes])


def by_work(results, columns):
    """`columns` gives each title's work and contender."""
    cases = results.cases(next(iter(columns.values()))[0])
    return table(["", *columns], [[case, *(results.cell(work, case, who) for work, who in columns.values())] for case in cases])


def multi_indices(results):
    rows = [
        [f"{work}, {case}", results.contenders(work, case)[0], results.cell(work, case, who)]
        for work, who in (("iterate", "iter"), ("rank", "rank"))
        for case in results.cases(work)
    ]
    return table(["`multi_indices`", "against", "speed-up"], rows)


def growth(results):
    rows = [
        [case, figure(10 / results.ratios["set growth", case.lower(), "longer"]), times, size]
        for case, times, size in results.memory
    ]
    return table(["for ten times the length", "times the time", "times the memory", "bytes an index"], rows)


def peer_sets(results, work):
    peers = results.contenders(work)
    milliseconds = lambda case, who: results.times[work, case, who] * int(case.split()[-2]) / 1e6
    rows = [[case, *(figure(milliseconds(case, who)) for who in peers)] for case in results.cases(work)]
    return table(["building, in ms", *peers], rows)


def bases(results):
    contenders = results.contenders("basis")
    time = lambda case, who: f"{results.times['basis', case, who] / 1e6:.0f}" if results.get("basis", case, who) else ""
    rows = [
        [case, *(time(case, who) for who in contenders), *(results.cell("basis", case, who) for who in contenders[1:])]
        for case in results.cases("basis")
    ]
    return table(["basis", *(f"{who}, ms" for who in contenders), *(f"{who}, speed-up" for who in contenders[1:])], rows)


def verbs(results, works):
    """The least and the greatest speed-up over the four bases."""
    baseline = results.contenders(works[0])[0]
    rivals = list(dict.fromkeys(who for work in works for who in results.contenders(work)[1:]))
    cell = lambda work, who: spread(results.select(work, who)) if who in results.contenders(work) else ""
    return table([f"against {baseline}", *rivals], [[work, *(cell(work, who) for who in rivals)] for work in works])


def sections(results):
    def tables(*works):
        return "\n\n".join(by_contender(results, work) for work in works)

    containers = {"binary search": "binary_search", "`BTreeMap`": "btree_map", "`BinaryHeap`": "heap"}
    joins = {"": "generated", ", early exit": "early_exit"}
    of_slices = {"grevlex, a macro's": ("slices", "grevlex", "macro")}
    return {
        "merges": tables("merge", "merge from memory", "merge with a short list"),
        "products": tables("normalize", "multiply", "multiply large"),
        "programs": "\n\n".join([bases(results), tables("normal form", "find a divisor")]),
        "sorted runs": tables("sorted runs"),
        "arithmetic": "\n\n".join([verbs(results, ON_ARRAYS), verbs(results, ("encode", "decode"))]),
        "arrays": by_shape(results, {order: ("sort_unstable_by", order, "generated") for order in ORDERS}),
        "odd sizes": tables("odd sizes"),
        "contenders": tables("contenders", "ark-poly", "compare"),
        "long rows": tables("long compare", "long sort"),
        "containers": by_work(results, {a + b: (work, who) for a, work in containers.items() for b, who in joins.items()}),
        "keys": by_work(results, {work: (f"keys in {work}", "keys") for work in ("sort_unstable", "heap", "binary_search")}),
        "sorts": tables("sort", "sort a million", "sort against vqsort", "sort ten million", "huge rows", "sort easy input", "sort terms"),
        "integer keys": tables("sort integer keys"),
        "slices": by_shape(results, of_slices | {order: ("slices", order, "DynOrder") for order in ORDERS[:-1]}),
        "slice sorts": by_shape(results, {f"`{work}`": (work, "grevlex", work) for work in ("sort_flat", "sort_by_slice")}),
        "sparse pairs": tables("sparse pairs"),
        "index sets": "\n\n".join(
            [
                multi_indices(results),
                tables("set build", "set rank", "set sum", "sparse set build", "sparse set rank", "set adapt", "set cheapest"),
                peer_sets(results, "set peers"),
                peer_sets(results, "set features"),
                growth(results),
            ]
        ),
    }
