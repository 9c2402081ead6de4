#!/usr/bin/env python3
"""callgraph.py N [SEED]: a recursive program of N procedures with stack inspection, as a document.

Each procedure may write, which first walks a copy of the call stack, and may make two calls.
`guarded` refuses the write on meeting any plugin's frame; `careless` overlooks the plugin nearest
to the start.
"""

import random
import sys
from collections.abc import Iterator

CHECKS = """\
path caller = prev . ({nop}? . prev + topush1 . prev + topush2 . prev)* . {push1}?
pdl no_plugin_writes = A(write => !<(caller . {!sudo}?)^+>plugin)
check guarded_2: guarded |= no_plugin_writes bound 2 expect holds
check guarded_3: guarded |= no_plugin_writes bound 3 expect holds
check careless_2: careless |= no_plugin_writes bound 2 expect violated"""

# What the walk does at a frame of each kind of procedure: where it goes, and by which operation.
WALK = {"call": ("walk", "pop1"), "plugin": ("refused", "pop2"), "sudo": ("allowed", "pop2")}

Call = tuple[int, int, int]  # the caller, which of its two calls this is, and the callee


def system(name: str, kinds: list[str], calls: list[Call], overlooked: int | None) -> Iterator[str]:
    yield f"system {name} {{\n  initial p0_0\n  final p0_2"
    for i in range(len(kinds)):
        yield f"  p{i}_0 -> copy  push1(site{i})"
        yield f"  walk -> walk  top(site{i}); pop1"
        yield f"  allowed -> w{i}  top(site{i}); pop1"
        yield f"  w{i} -> p{i}_1  write: nop"
        yield f"  refused -> p{i}_1  top(site{i}); pop1"
    for i, k, j in calls:
        frame = f"r{i}_{k}"
        target, operation = WALK["call" if j == overlooked else kinds[j]]
        yield f"  p{i}_{k} -> p{j}_0  {kinds[j]}: push1({frame})"
        yield f"  p{i}_{k} -> p{i}_{k + 1}  nop"
        yield f"  p{j}_2 -> p{i}_{k + 1}  return: top({frame}); pop1"
        yield f"  walk -> {target}  top({frame}); {operation}"
    yield "  copy -> walk  inspect: push2\n  walk -> allowed  top(bot); pop2\n}"


def document(size: int, seed: int = 1) -> str:
    rng = random.Random(seed)
    kinds = ["call", "plugin"] + rng.choices(["call", "plugin", "sudo"], [7, 1, 2], k=size - 2)
    calls = [
        (i, k, (i + 1) % size if k == 0 else rng.randrange(size))
        for i in range(size)
        for k in (0, 1)
    ]
    guarded = system("guarded", kinds, calls, None)
    careless = system("careless", kinds, calls, 1)
    return "\n".join(["nestwork 1", *guarded, *careless, CHECKS, ""])


if __name__ == "__main__":
    print(document(*map(int, sys.argv[1:3])), end="")
