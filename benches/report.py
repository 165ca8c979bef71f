#!/usr/bin/env python3
"""Runs the benchmarks, then rewrites the figures in the README and the manual.

It needs `benches/peers/set-up` to have been run. With a path as its argument, it reads from there
what `cargo bench --features peers` and `index_set_peers.py` printed.
"""

import os
import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True
from report import appendix, chart, losses, probes, summary  # noqa: E402
from report.results import Results  # noqa: E402


def fill(path, sections):
    """Replaces what lies between each `<!-- name -->` and `<!-- /name -->`."""

    def section(match):
        return f"<!-- {match[1]} -->\n{sections[match[1]]}\n<!-- /{match[1]} -->"

    path.write_text(re.sub(r"<!-- ([^/>]+) -->.*?<!-- /\1 -->", section, path.read_text(), flags=re.S))


def measure():
    os.environ["ROUNDS_ONLY"] = "1"
    log = probes.run("cargo", "bench", "-p", "order-benches", "--features", "peers")
    return log + probes.run(sys.executable, "benches/index_set_peers.py")


def main():
    results = Results(Path(sys.argv[1]).read_text() if sys.argv[1:] else measure())
    added, cold = probes.build_times()
    first, further = probes.sort_costs()
    sections = summary.sections(results) | appendix.sections(results) | {
        "losses": losses.section(results),
        "machine": probes.machine(),
        "build": f"A hundred orders of arity 8, of five kinds, add {added:.2f} s to a `cargo check` that is not\n"
        f"incremental. A first debug build of a program that uses one takes {cold:.0f} s, dependencies included.\n\n"
        f"A first `sort` of `[u16; 8]` adds {first[0]:.0f} KB of code, with the core that all sorts share, and its crate builds in\n"
        f"{first[1]:.1f} s in release. Each further order adds {further[0]:.0f} KB and {further[1]:.1f} s.",
        "expansion": probes.expansion(),
        "machine code": probes.machine_code(),
    }
    for page in ("README.md", "docs/performance.md", "docs/appendix.md"):
        fill(probes.ROOT / page, sections)
    (probes.ROOT / "docs/images/speed.svg").write_text(chart.draw(results))


main()
