"""bench_checks.py NESTWORK_CLI: processor time and peak memory of whole processes, parsing included."""

import json
import os
import random
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import callgraph
import flat

BENCH = Path(__file__).parent
CASES = BENCH.parent / "cases"
RUNS = 5
CALL_GRAPH_SEED = 7


@dataclass
class Cost:
    seconds: float
    mebibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:7.3f} s {self.mebibytes:6.0f} MiB"


@dataclass
class Symbol:
    link: int
    below: "Symbol | None"
    pops: int = 0


def run_once(command: list[str], expected_status: int = 0) -> Cost:
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ, file_actions=quiet), 0)
    if os.waitstatus_to_exitcode(status) != expected_status:
        sys.exit(f"{' '.join(command)} ended with status {os.waitstatus_to_exitcode(status)}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def measure(*arguments: str | Path, program: str = sys.argv[1], status: int = 0) -> Cost:
    """Medians. A check that misses its `expect` fails the benchmark."""
    costs = [run_once([program, *map(str, arguments)], status) for _ in range(RUNS)]
    return Cost(
        statistics.median(cost.seconds for cost in costs),
        statistics.median(cost.mebibytes for cost in costs),
    )


def report(work: str, result: object) -> None:
    print(f"{work:<48}{result}", flush=True)


def measure_each_check(document: Path) -> dict[str, Cost]:
    with document.open() as lines:
        names = [line.split()[1].rstrip(":") for line in lines if line.startswith("check ")]
    return {name: measure("check", document, "--only", name) for name in names}


def bench_cases() -> None:
    for name in "paper.nest", "programs.nest", "temporal.nest", "procedures.nest":
        costs = measure_each_check(CASES / name)
        slowest = max(costs.items(), key=lambda item: item[1].seconds)
        report(f"{name}, whole", measure("check", CASES / name))
        report(f"{name}, slowest check: {slowest[0]}", slowest[1])
    for document in "responses.nest", "hard.nest":
        for name, cost in measure_each_check(CASES / document).items():
            report(f"{document}: {name}", cost)
    report("stock.nest, a program with 10-bit data", measure("check", BENCH / "stock.nest"))
    for name in "ill_nested1_4", "ill_nested2_4":
        command = [sys.argv[1], "check", str(CASES / "hard.nest"), "--only", name, "--bound", "5"]
        report(f"hard.nest: {name} at bound 5, once", run_once(command))


def bench_temporal_responses(folder: Path) -> None:
    pairs = " & ".join(f"F r{i} & G (r{i} => F g{i})" for i in range(10))
    path = folder / "served.nest"
    path.write_text(f"nestwork 2\nltl served = {pairs}\ncheck c: sat served expect satisfiable\n")
    report("served_10 in temporal logic, with no bound", measure("check", path))


def bench_start_up() -> None:
    report("start-up, beside gio version", measure("--version"))
    report("  gio version", measure("version", program=shutil.which("gio") or "/usr/bin/gio"))


def bench_flat(folder: Path) -> None:
    mona = shutil.which("mona")
    for family, size, has_witness in [
        (flat.until, 48, False),
        (flat.alternation, 48, False),
        (flat.counter, 10, True),
        (flat.nth, 16, True),
        (flat.nth_twice, 16, False),
        (flat.every_letter, 14, True),
    ]:
        (folder / "flat.nest").write_text(flat.for_nestwork(*family(size)))
        (folder / "flat.mona").write_text(flat.for_mona(*family(size)))
        cost = measure("check", folder / "flat.nest", status=int(has_witness))
        peer = measure("-q", folder / "flat.mona", program=mona) if mona else "is not installed"
        report(f"{family.__name__} {size}", f"{cost}   MONA {peer}")


def bench_call_graphs(folder: Path) -> None:
    costs = []
    for size in 1000, 10000:
        path = folder / f"callgraph-{size}.nest"
        with path.open("w") as file:  # by another process, so that this one stays small
            command = [sys.executable, callgraph.__file__, str(size), str(CALL_GRAPH_SEED)]
            subprocess.run(command, stdout=file, check=True)
            file.write("check guarded_always: guarded |= no_plugin_writes expect holds\n")
        costs.append(measure_each_check(path))
    for name, small in costs[0].items():
        large = costs[1][name]
        report(f"callgraph 1000: {name}", small)
        report(
            f"callgraph 10000: {name}",
            f"{large}  ({large.seconds / small.seconds:.1f} × the time, "
            f"{large.mebibytes / small.mebibytes:.1f} × the memory)",
        )


def write_word(path: Path, length: int, pop_bound: int) -> None:
    """The paper's formulas, and a seeded random word `w`."""
    rng = random.Random(length)
    tops: list[Symbol | None] = [None]
    with path.open("w") as file:
        file.write((CASES / "paper.nest").read_text() + "word w =\n")
        while length > 0:
            event = rng.choice(["push1(s)", "pop1", "pop1", "push2", "pop2", "collapse", "nop"])
            top = tops[-1]
            if event == "push1(s)":
                tops[-1] = Symbol(len(tops) - 1, top)
            elif event == "push2":
                tops.append(top)
            elif event == "pop1" and top and top.pops < pop_bound:
                top.pops += 1
                tops[-1] = top.below
            elif event == "pop2" and len(tops) > 1:
                tops.pop()
            elif event == "collapse" and top and top.link > 0:
                del tops[top.link :]
            elif event != "nop":
                continue
            file.write(event + "\n")
            length -= 1


def bench_words(folder: Path) -> None:
    path = folder / "word.nest"
    write_word(path, 2000, 2)
    report("eval even_length, 2,000 events", measure("eval", path, "w", "even_length"))
    write_word(path, 100_000, 3)
    for formula in "grid", "wellnested":
        report(f"eval {formula}, 100,000 events", measure("eval", path, "w", formula))
    report("nestify, 100,000 events", measure("nestify", path, "w", "--json"))
    write_word(path, 1_000_000, 3)
    report("nestify, 1,000,000 events", measure("nestify", path, "w", "--json"))


def bench_limits(folder: Path) -> None:
    """On a check that is far too hard, and at moments that fall in different phases."""
    path = folder / "endless.nest"
    path.write_text((CASES / "hard.nest").read_text() + "check c: sat ill_nested2 bound 6\n")
    command = [sys.argv[1], "check", str(path), "--only", "c", "--json"]

    delays = []
    for moment in 0.1, 0.5, 1, 2, 4, 8, 12:
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            time.sleep(moment)
            start = time.perf_counter()
            process.send_signal(signal.SIGINT)
            output = process.communicate()[0]
            delays.append(time.perf_counter() - start)
        assert json.loads(output)[0]["verdict"] == "unknown"
    report("Ctrl+C to exit, slowest of 7", f"{max(delays):7.3f} s")

    with subprocess.Popen([*command, "--memory", "200"], stdout=subprocess.DEVNULL) as process:
        peak = os.wait4(process.pid, 0)[2].ru_maxrss / 1024
    report("--memory 200, peak of the whole process", f"{peak:16.0f} MiB")


def main() -> None:
    bench_start_up()
    bench_cases()
    with tempfile.TemporaryDirectory() as folder:
        bench_temporal_responses(Path(folder))
        bench_flat(Path(folder))
        bench_call_graphs(Path(folder))
        bench_words(Path(folder))
        bench_limits(Path(folder))


if __name__ == "__main__":
    main()
