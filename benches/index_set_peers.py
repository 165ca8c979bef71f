#!/usr/bin/env python3
"""Times index sets in numpoly, OpenTURNS and scikit-learn, and sets `IndexSet` against them.

Unless its interpreter has them, it installs the three from PyPI, in a virtual environment under the
user's cache folder. It runs the benchmark `index_sets`; with a path as its argument, it reads that
benchmark's output from there.
"""

import os
import re
import subprocess
import sys
import time
import venv
from importlib.util import find_spec
from pathlib import Path

PEERS = ("numpoly==1.3.9", "openturns==1.28", "scikit-learn==1.9.1")
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
ENVIRONMENT = CACHE / "monomial-order" / "-".join(PEERS).replace("==", "-")
OUR_LINE = r"^speed-up: (set build/d = (\d+), q = ([\d.]+), k = (\d+), (\d+) indices)/IndexSet: [\d.]+x, ([\d.]+) ns"


def run_in_environment():
    python, ready = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin") / "python", ENVIRONMENT / "ready"
    if not ready.exists():
        venv.create(ENVIRONMENT, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", "--no-compile", *PEERS], check=True)
        ready.touch()
    return subprocess.run([python, *sys.argv]).returncode


def by_numpoly(dimension, q, k, _count):
    import numpoly

    return lambda: numpoly.glexindex(0, k + 1, dimension, cross_truncation=q, graded=True)


def by_openturns(dimension, q, _k, count):
    import openturns

    def build():
        # It lists by norm, and keeps all that it has listed: asking for the last makes the set.
        function = openturns.HyperbolicAnisotropicEnumerateFunction(dimension, q)
        function(count - 1)
        return map(function, range(count))

    return build


def by_scikit_learn(dimension, _q, k, _count):
    import numpy
    from sklearn.preprocessing import PolynomialFeatures

    # Fitting is not timed. It makes a matrix of 64-bit exponents, and no map back to the ranks.
    fitted = PolynomialFeatures(k).fit(numpy.zeros((1, dimension)))
    return lambda: fitted.powers_


def best_time(build):
    """The least of the runs that start within a second, and the set."""
    times = []
    while sum(times) < 1:
        start = time.perf_counter()
        indices = build()
        times.append(time.perf_counter() - start)
    return min(times), {bytes(map(int, index)) for index in indices}


def our_log():
    if sys.argv[1:]:
        return Path(sys.argv[1]).read_text()
    command = ["cargo", "bench", "-p", "order-benches", "--bench", "index_sets", "--", "set build"]
    return subprocess.run(command, cwd=Path(__file__).parent, check=True, stdout=subprocess.PIPE, text=True).stdout


def main():
    cases = re.findall(OUR_LINE, our_log(), flags=re.M)
    if not cases:
        sys.exit("found no `set build` figures of the benchmark `index_sets`")
    for case, dimension, q, k, count, ours in cases:
        shape = int(dimension), float(q), int(k), int(count)
        if shape[1] == 1:
            work, peers = "set features", {"scikit-learn": by_scikit_learn}
        else:
            work, peers = "set peers", {"numpoly": by_numpoly, "OpenTURNS": by_openturns}
        seconds, sets = zip(*(best_time(peer(*shape)) for peer in peers.values()))
        if any(other != sets[0] or len(other) != int(count) for other in sets):
            sys.exit(f"the sets differ for {case}")
        times = {who: each * 1e9 / int(count) for who, each in zip(peers, seconds)}
        baseline, case = min(times.values()), case.replace("set build", work)
        for who, each in (times | {"IndexSet": float(ours)}).items():
            print(f"speed-up: {case}/{who}: {baseline / each:.2f}x, {each:.2f} ns an element", flush=True)


is_ready = all(map(find_spec, ("numpoly", "openturns", "sklearn"))) or Path(sys.prefix).resolve() == ENVIRONMENT.resolve()
sys.exit(main() if is_ready else run_in_environment())
