"""What criterion does not measure: build times and machine code."""

import os
import random
import re
import shutil
import subprocess
import time
from itertools import zip_longest
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parents[2]
SCRATCH = ROOT / "target/report"


def run(*command, cwd=ROOT):
    environment = os.environ | ({"CARGO_INCREMENTAL": "0", "CARGO_TARGET_DIR": "target"} if cwd == SCRATCH else {})
    return subprocess.run(command, cwd=cwd, env=environment, check=True, text=True, stdout=subprocess.PIPE).stdout


def timed_cargo(source, *arguments):
    """Seconds that cargo takes on a user's crate with this source."""
    (SCRATCH / "src").mkdir(parents=True, exist_ok=True)
    manifest = f"[package]\nname = 'user'\nedition = '2024'\n[dependencies]\nmonomial-order.path = '{ROOT}'\n[workspace]\n"
    (SCRATCH / "Cargo.toml").write_text(manifest)
    shutil.copy(ROOT / "Cargo.lock", SCRATCH)
    (SCRATCH / "src/lib.rs").write_text("use monomial_order::prelude::*;\n" + source)
    start = time.perf_counter()
    run("cargo", *arguments, "--quiet", "--offline", cwd=SCRATCH)
    return time.perf_counter() - start


def orders(count):
    rng = random.Random(1)

    def row():
        return [rng.randint(1, 99) for _ in range(8)]

    def order(index):
        kinds = [
            "grevlex",
            f"weighted(lt, {row()}, revlex)",
            "block(3 => grevlex, 5 => grlex)",
            f"permute({rng.sample(range(8), 8)}, grevlex)",
            f"matrix(lt, {[row() for _ in range(8)]})",
        ]
        return f"pub fn f{index}(a: &[u16; 8], b: &[u16; 8]) -> bool {{ order!({kinds[index % 5]}).holds(a, b) }}\n"

    return "".join(map(order, range(count)))


def build_times():
    """What 100 more orders add to `cargo check`, and a cold build."""
    shutil.rmtree(SCRATCH, ignore_errors=True)
    cold = timed_cargo(orders(1), "build")
    timed_cargo(orders(1), "check")
    return median(timed_cargo(orders(101), "check") - timed_cargo(orders(1), "check") for _ in range(5)), cold


def sort_costs():
    """The kilobytes of code and seconds of release build for a first `sort`, and for each further one."""

    def build(count):
        # Without a sort it still allocates and can panic, so that the standard library is not counted.
        source = "#[unsafe(no_mangle)] pub fn copy(v: &[u8]) -> Vec<u8> { v[1..].to_vec() }\n"
        for name in ("grevlex", "grlex", "grcolex")[:count]:
            source += f"#[unsafe(no_mangle)] pub fn {name}(v: &mut [[u16; 8]]) {{ order!({name}).sort(v) }}\n"
        source = source if count else source + "const _: Option<PackError> = None;\n"
        seconds = median(timed_cargo(source, "rustc", "--release", "--crate-type=cdylib") for _ in range(3))
        return int(run("size", "target/release/libuser.so", cwd=SCRATCH).split()[6]) / 1000, seconds

    (size0, _), (size1, time1), (size3, time3) = map(build, (0, 1, 3))
    return (size1 - size0, time1), ((size3 - size1) / 2, (time3 - time1) / 2)


def machine():
    info = Path("/proc/cpuinfo").read_text()
    name, family = (re.search(field + r"\s*: (.*)", info)[1] for field in ("model name", "cpu family"))
    return f"Measured on {name} (family {family}), {os.cpu_count()} cores, with rustc {run('rustc', '-V').split()[1]}."


def expansion():
    snapshot = next((ROOT / "order-macros/src/snapshots").glob("*grevlex_value.snap")).read_text()
    impl = re.search(r"^    impl __rt::StaticOrder .*?^    }$", snapshot, flags=re.S | re.M)[0]
    return "```text\n" + re.sub(r"^    ", "", impl, flags=re.M) + "\n```"


SOURCE = """
#[unsafe(no_mangle)]
pub fn generated(a: &[u16; 8], b: &[u16; 8]) -> bool {
    order!(graded(lt, revlex(lt))).compare(a, b).is_lt()
}
#[unsafe(no_mangle)]
pub fn idiom(a: &[u16; 8], b: &[u16; 8]) -> bool {
    let sum = |x: &[u16; 8]| x.iter().map(|&e| u64::from(e)).sum::<u64>();
    sum(a).cmp(&sum(b)).then_with(|| b.iter().rev().cmp(a.iter().rev())).is_lt()
}
"""


def machine_code():
    timed_cargo(SOURCE, "build", "--release")

    def listing(name):
        options = (f"--disassemble={name}", "--no-show-raw-insn", "-Mintel")
        text = run("objdump", *options, "target/release/libuser.rlib", cwd=SCRATCH)
        code = [re.sub(r" *(#.*|<.*>)|\w+ PTR ", "", line) for line in re.findall(r"^ +\w+:\t(.*)", text, flags=re.M)]
        jumps = sum(line.startswith("j") for line in code)
        return [f"{name}: {len(code)} instructions, {jumps} jumps", "", *code]

    columns = zip_longest(listing("generated"), listing("idiom"), fillvalue="")
    return "```text\n" + "\n".join(f"{left:<44}{right}".rstrip() for left, right in columns) + "\n```"
