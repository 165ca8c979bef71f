#!/usr/bin/env python3
"""Runs the benchmarks, then rewrites the figures in docs/performance.md and README.md.

With a path as its argument, it reads the output of `cargo bench` from there instead.
"""

import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True
from report import chart, probes, tables  # noqa: E402


def fill(path, sections):
    """Replaces what lies between each `<!-- name -->` and `<!-- /name -->`."""

    def section(match):
        return f"<!-- {match[1]} -->\n{sections[match[1]]}\n<!-- /{match[1]} -->"

    path.write_text(re.sub(r"<!-- ([^/>]+) -->.*?<!-- /\1 -->", section, path.read_text(), flags=re.S))


def main():
    root = probes.ROOT
    log = Path(sys.argv[1]).read_text() if sys.argv[1:] else probes.run("cargo", "bench", "-p", "order-benches")
    results = tables.Results(log)
    added, cold = probes.build_times()
    multiply = probes.multiply()
    sections = tables.sections(results, added, multiply) | {
        "machine": probes.machine(),
        "build": f"A hundred orders of arity 8, of five kinds, add {added:.2f} s to a `cargo check` that is not\n"
        f"incremental. A first debug build of a program that uses one takes {cold:.0f} s, dependencies included.",
        "expansion": probes.expansion(),
        "machine code": probes.machine_code(),
    }
    fill(root / "docs/performance.md", sections)
    fill(root / "README.md", sections)
    (root / "docs/images/speed.svg").write_text(chart.draw(results))


main()
