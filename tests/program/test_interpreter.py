"""The translation of random programs, against an interpreter that knows nothing of stacks."""

import os
import random
import re
import unittest
from collections import Counter, defaultdict
from typing import Any

from cli import CliTest
from generator import Generator
from language import list_runs, show_program

SEED = int(os.environ.get("NESTWORK_SEED", "1"))
N_PROGRAMS = int(os.environ.get("NESTWORK_PROGRAMS", "60"))
LIMIT = 60
TRANSITION = re.compile(r"(?m)^ *(\S+) +-> (\S+) +(?:(\w+): )?(?:top\((\S+)\); )?(\w+)(?:\((\S+)\))?$")


def make_programs(count, seed):
    """Programs with their runs, of which there are few."""
    chance = random.Random(seed)
    while count > 0:
        program = Generator(chance).program
        runs = list_runs(program, LIMIT, 150)
        if runs is not None and any(len(run.events) > 8 for run in runs):
            count -= 1
            yield program, runs


def apply(operation, symbol, stacks):
    *rest, top = stacks
    changed = {"push1": [(*top, symbol)], "pop1": [top[:-1]], "push2": [top, top], "pop2": []}
    return (*rest, *changed.get(operation, [top]))


def list_traces(document):
    """The labels of a system's runs up to the limit, and of those among them that are accepted."""
    outgoing = defaultdict(list)
    for source, *rest in TRANSITION.findall(document):
        outgoing[source].append(rest)
    finals = re.findall(r"(?m)^ *final (\S+)", document)
    pending: list[Any] = [((), re.findall(r"initial (\S+)", document)[0], ((),))]
    seen = set(pending)
    while pending:
        trace, state, stacks = pending.pop()
        for target, label, guard, operation, symbol in outgoing[state]:
            if (not guard or stacks[-1][-1:] == (guard,)) and len(trace) + bool(label) <= LIMIT:
                after = ((*trace, label) if label else trace, target, apply(operation, symbol, stacks))
                if after not in seen:
                    seen.add(after)
                    pending.append(after)
    return {trace for trace, _, _ in seen}, {trace for trace, state, _ in seen if state in finals}


def spell(run):
    return tuple(event.label for event in run.events)


def pick_claim(chance, runs):
    """Atoms about one event, as text and as a test. Most describe some event, and some nearly do."""
    event = chance.choice(chance.choice(runs).events)
    label, owner = event.label, event.procedure
    known = [
        (key, value)
        for key, value in event.values.items()
        if isinstance(value, int) and (isinstance(key, str) or owner)
    ]
    wanted = {
        key: int(value) + (chance.random() < 0.4)
        for key, value in chance.sample(known, min(len(known), chance.randint(1, 2)))
    }
    atoms = [label] + [f"@{owner}"] * bool(owner)
    atoms += [f"{{{k if isinstance(k, str) else '.'.join(k)} == {v}}}" for k, v in wanted.items()]

    def test(other):
        return (
            other.label == label
            and (not owner or other.procedure == owner)
            and all(other.values.get(key, 0) == value for key, value in wanted.items())
        )

    return " & ".join(atoms), test


def shows(step, event):
    """Whether a witness's step is this event, in all the values that both know."""
    values = {key if isinstance(key, str) else key[1]: value for key, value in event.values.items()}
    return (step["label"], step["procedure"]) == event[:2] and all(
        values.get(name, value) == value for name, value in step["values"].items()
    )


class RandomPrograms(CliTest):
    def test_the_system_has_the_same_traces(self):
        met: Counter[str] = Counter()
        for program, runs in make_programs(N_PROGRAMS, SEED):
            text = show_program("p", program)
            system = self.text("compile", "-", "p", input=text)
            traces, accepted = list_traces(system)
            prefixes = {spell(run)[:end] for run in runs for end in range(len(run.events) + 1)}

            self.assertEqual(traces, prefixes, text)
            self.assertEqual(accepted, {spell(run) for run in runs if run.ending == "ended"}, text)
            met.update({label for trace in traces for label in trace[-1:]})
            met["callback"] += "push2" in system
        for what in ["callback", "catch", "endtry", "unwind", "uncaught", "fail"]:
            self.assertGreater(met[what], N_PROGRAMS / 30, what)

    def test_checks_have_the_same_verdicts(self):
        chance = random.Random(SEED)
        met: Counter[str] = Counter()
        for program, runs in make_programs(N_PROGRAMS, -SEED - 1000):
            claims = [(*pick_claim(chance, runs), clause) for clause in ["", "", "ended", "bound 1"]]
            text = show_program("p", program) + "".join(
                f"ltl f{i} = G !({atoms})\ncheck c{i}: p |= f{i} {clause}\n"
                for i, (atoms, _, clause) in enumerate(claims)
            )
            results = self.results(text)
            for (_, test, clause), result in zip(claims, results, strict=True):
                counted = [run for run in runs if clause != "ended" or run.ending == "ended"]
                is_violated = any(test(event) for run in counted for event in run.events)
                is_exact = all(run.ending != "cut" for run in runs)
                context = f"{result['name']} of\n{text}"

                if result["verdict"] == "violated":
                    steps = result["steps"]
                    self.assertTrue(is_violated or not is_exact, context)
                    self.assertTrue(
                        any(
                            len(run.events) >= min(len(steps), LIMIT)
                            and all(map(shows, steps, run.events))
                            for run in runs
                        ),
                        context,
                    )
                else:
                    self.assertEqual(result["verdict"], "holds", context)
                    self.assertFalse(is_violated and result["complete"], context)
                    self.assertTrue(result["complete"] or "bound" in clause, context)
                met[result["verdict"]] += 1
        self.assertGreater(min(met["holds"], met["violated"]), N_PROGRAMS / 2)


if __name__ == "__main__":
    unittest.main()
