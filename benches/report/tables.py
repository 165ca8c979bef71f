"""The benchmarks' speed-up lines as Markdown tables."""

import re
from statistics import geometric_mean

DEGREES = ("mixed", "equal")
ORDERS = ("lex", "grlex", "grevlex", "weighted", "block", "matrix")
HEADLINE_SHAPES = ("u8x8", "u16x4", "u8x16", "u16x8", "u32x8")


class Results:
    def __init__(self, log):
        lines = re.findall(r"^speed-up: (.*)/(.*)/(.*): ([\d.]+)x, ([\d.]+) ns", log, flags=re.M)
        self.ratios = {(work, case, who): float(ratio) for work, case, who, ratio, _ in lines}
        self.times = {(work, case, who): float(time) for work, case, who, _, time in lines}

    def cases(self, work):
        """In the order they ran, without their degrees."""
        names = (re.sub(" (mixed|equal)$", "", case) for w, case, _ in self.ratios if w == work)
        return list(dict.fromkeys(names))

    def contenders(self, work, case=""):
        return list(dict.fromkeys(who for w, c, who in self.ratios if w == work and c.startswith(case)))

    def get(self, work, case, who):
        """One ratio for each distribution that was measured."""
        keys = [(work, name, who) for name in (case, *(f"{case} {degrees}" for degrees in DEGREES))]
        return [self.ratios[key] for key in keys if key in self.ratios]

    def cell(self, work, case, who):
        return " / ".join(map(figure, self.get(work, case, who)))

    def least(self, works, who, keep=lambda case: True):
        """The worst ratio, where it is, and how many of how many are losses."""
        found = [(r, f"{w}, {c}" if works[1:] else c) for (w, c, x), r in self.ratios.items() if w in works and x == who and keep(c)]
        return (*min(found), sum(ratio < 1 for ratio, _ in found), len(found))


def figure(ratio):
    return f"{ratio:.2f}" if ratio < 2 else f"{ratio:.1f}"


def table(head, rows):
    lines = ["| " + " | ".join(row) + " |" for row in (head, *rows)]
    text = "\n".join([lines[0], "|" + "---|" * len(head), *lines[1:]])
    return re.sub(r"\b([ui]\d+)x(\d+)", r"\1×\2", text)


def by_contender(results, work):
    rivals = results.contenders(work)[1:]
    rows = [[case, *(results.cell(work, case, who) for who in rivals)] for case in results.cases(work)]
    return table(["", *rivals], rows)


def shapes(results):
    return [case.split()[1] for case in results.cases("sort_unstable_by") if case.startswith("grevlex")]


def targets(results, added, multiply):
    """The table of targets, and the README's headline figures."""

    def row(work, target, measured, met):
        return [work, target, measured, "met" if met else "**missed**"]

    def never_slower(work, works, who, keep=lambda case: True):
        ratio, where, losses, count = results.least(works, who, keep)
        measured = f"{losses} of {count} lose; least {ratio:.2f}× ({where})"
        return row(work, "never slower", measured, losses == 0)

    def is_headline(case):
        return case.split()[0] == "grevlex" and case.split()[1] in HEADLINE_SHAPES

    headline = [r for shape in HEADLINE_SHAPES for r in results.get("sort_unstable_by", f"grevlex {shape}", "generated")]
    mean = geometric_mean(headline)
    million = min(results.get("sort a million", "grevlex u16x8", "sort"))
    growth = 1 / min(results.get("sort ten million", "grevlex u16x8", "at once"))
    keys = 1 / results.least([f"keys in {work}" for work in ("sort_unstable", "heap", "binary_search")], "keys")[0]
    walk = 1 / results.least(["iterate"], "iter", lambda case: case.startswith("d = 3"))[0]
    [wide_walk] = results.get("iterate", "d = 8, k = 12", "iter")
    [rank], [wide_rank] = (results.get("rank", case, "rank") for case in ("d = 3, k = 20", "d = 8, k = 12"))
    searches = ["binary_search", "btree_map"]
    rows = [
        row(f"grevlex `sort_unstable_by` on {', '.join(HEADLINE_SHAPES)}", "3× as a geometric mean; none under 1.5×",
            f"{mean:.1f}×; least {min(headline):.1f}×", mean >= 3 and min(headline) >= 1.5),
        never_slower("`sort_unstable_by`, every other order and shape", ["sort_unstable_by"], "generated", lambda c: not is_headline(c)),
        row("`sort`, a million u16x8, grevlex", "7×", f"{million:.1f}×", million >= 7),
        row("the same, ten million", "within 1.5× the time an element", f"{growth:.2f}×", growth <= 1.5),
        row("packed keys in sort, heap and search", "within 1.1× the time of integers", f"{keys:.2f}× at most", keys <= 1.1),
        never_slower("binary search and `BTreeMap`, branch-free", searches, "generated"),
        never_slower("the same with `early_exit`", searches, "early_exit"),
        row("`examples/multiply`, packed keys; median of 5 runs", "3×",
            f"{multiply['packed keys']:.2f}×; a derived type {multiply['a derived type']:.1f}×", multiply["packed keys"] >= 3),
        row("multi-index iteration, d = 3", "within 2× the time of nested loops", f"{walk:.2f}× at most", walk <= 2),
        row("the same, d = 8, k = 12", "20× generate-then-sort", f"{wide_walk:.0f}×", wide_walk >= 20),
        row("`rank`, d = 3", "within 1.5× the time of the formula", f"{1 / rank:.2f}×", 1 / rank <= 1.5),
        row("`rank`, d = 8", "5× a `HashMap`", f"{wide_rank:.1f}×", wide_rank >= 5),
        never_slower("`DynOrder`, named orders on slices", ["dynamic"], "try_compare"),
        row("100 orders of arity 8", "add under 2 s to `cargo check`", f"{added:.2f} s", added < 2),
    ]
    readme = [
        ["`sort_unstable_by` with the generated grevlex, geometric mean of five shapes", f"{mean:.1f}×"],
        ["`sort`, a million `[u16; 8]`", f"{million:.1f}×"],
        ["heap multiplication of sparse polynomials, with packed keys", f"{multiply['packed keys']:.1f}×"],
    ]
    return {"targets": table(["work", "target", "measured", ""], rows), "headline": table(["work", "speed-up"], readme)}


def sections(results, added, multiply):
    cell = results.cell
    grid = [[shape, *(cell("sort_unstable_by", f"{order} {shape}", "generated") for order in ORDERS)] for shape in shapes(results)]
    columns = [(work, who) for work in ("binary_search", "btree_map", "heap") for who in ("generated", "early_exit")]
    containers = [[case, *(cell(work, case, who) for work, who in columns)] for case in results.cases("binary_search")]
    key_works = ("sort_unstable", "heap", "binary_search")
    keys = [[case, *(cell(f"keys in {work}", case, "keys") for work in key_works)] for case in results.cases("keys in heap")]
    easy = [
        [case, cell(work, case, "comparator"), cell(work, case, who)]
        for work, who in (("sort easy input", "sort"), ("sort terms", "sort_by_key"))
        for case in results.cases(work)
    ]
    multi = [
        [f"{work}, {case}", results.contenders(work, case)[0], cell(work, case, who)]
        for work, who in (("iterate", "iter"), ("rank", "rank"))
        for case in results.cases(work)
    ]
    named = ORDERS[:3]
    slices = dict.fromkeys(case.split()[1] for case in results.cases("dynamic"))
    dynamic = [[shape, *(cell("dynamic", f"{order} {shape}", "try_compare") for order in named)] for shape in slices]
    bulk = [
        [case, *(f"{results.times['sort', f'{case} mixed', who]:.0f}" for who in ("idiom", "sort")), cell("sort", case, "sort")]
        for case in results.cases("sort")
    ]
    return targets(results, added, multiply) | {
        "sort_unstable_by": table(["", *ORDERS], grid),
        "contenders": by_contender(results, "contenders"),
        "ark-poly": by_contender(results, "ark-poly"),
        "compare": by_contender(results, "compare"),
        "containers": table(["", "binary search", "early exit", "`BTreeMap`", "early exit", "`BinaryHeap`", "early exit"], containers),
        "keys": table(["", *key_works], keys),
        "sort": table(["mixed degrees", "idiom, ns an element", "`sort`, ns an element", "speed-up"], bulk),
        "easy": table(["", "comparator", "`sort` or `sort_by_key`"], easy),
        "integer keys": by_contender(results, "sort integer keys").replace("|  |", "| against `sort_unstable` |", 1),
        "multi-indices": table(["", "against", "speed-up"], multi),
        "dynamic": table(["", *named], dynamic),
    }
