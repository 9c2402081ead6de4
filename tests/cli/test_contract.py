"""contract.json holds answers of release 1. Later releases may only add keys to them."""

import json
import unittest
from typing import Any

from cli import HERE, CliTest


def restrict(answer: Any, model: Any) -> Any:
    """The answer without keys that the model lacks, and with any time as 0.0."""
    if isinstance(answer, dict) and isinstance(model, dict):
        return {key: restrict(answer[key], model[key]) for key in model if key in answer}
    if isinstance(answer, list) and isinstance(model, list) and len(answer) == len(model):
        return [restrict(*pair) for pair in zip(answer, model)]
    return 0.0 if isinstance(answer, float) and answer >= 0 else answer


class Contract(CliTest):
    def test_answers_keep_their_keys_and_values(self):
        for case in json.loads((HERE / "contract.json").read_text(encoding="utf-8")):
            with self.subTest(" ".join(case["arguments"])):
                answer = restrict(self.json(*case["arguments"], cwd=HERE), case["answer"])
                # As text, since true equals 1 in Python.
                self.assertEqual(json.dumps(answer), json.dumps(case["answer"]))

    def test_names_stay_text(self):
        name = "<é&\\ 50% \t'>"
        quoted = '"' + name.replace("\\", "\\\\") + '"'
        document = f"system s {{ initial {quoted} final b {quoted} -> b nop }} check c: nonempty s"
        [result] = self.json("check", "-", input=document)
        self.assertEqual(result["states"], [name, "b"])


if __name__ == "__main__":
    unittest.main()
