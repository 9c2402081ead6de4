"""A plain interpreter of programs, with real closures, written from the manual alone.

An expression is an int, a name, or a tuple: ("[]", name, index), ("cast", type, e), ("!", e),
("neg", e), (sign, e, e) or ("call", name, arguments). "*" is any value. An argument may also be a
Procedure, which is a `fun`. A statement is a Statement.
"""

import operator
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Type(NamedTuple):
    scalar: str
    length: int = 0

    def __str__(self):
        return f"{self.scalar}[{self.length}]" if self.length else self.scalar

    def count(self):
        return 2 if self.scalar == "bool" else 1 << int(self.scalar[1:])

    def wrap(self, value):
        if self.length:
            return [Type(self.scalar).wrap(element) for element in value]
        if self.scalar == "bool":
            return value != 0
        value = int(value) % self.count()
        return value - self.count() if self.scalar[0] == "i" and 2 * value >= self.count() else value

    def zero(self):
        return self.wrap([0] * self.length if self.length else 0)


class Signature(NamedTuple):
    parameters: tuple[Type, ...]
    result: Any

    def __str__(self):
        result = f": {self.result}" if self.result else ""
        return f"proc({', '.join(map(str, self.parameters))}){result}"


@dataclass
class Procedure:
    name: Any
    parameters: list[Any]  # (name, Type or Signature, is_inout)
    result: Any
    body: list["Statement"] = field(default_factory=list)


class Statement:
    def __init__(self, kind, *parts):
        self.kind, self.parts = kind, parts


@dataclass
class Program:
    variables: list[Any]  # (name, Type, constant or None)
    procedures: dict[str, Procedure]


def show(e):
    if isinstance(e, Procedure):
        return show_procedure("fun", e)
    if not isinstance(e, tuple):
        return str(e)
    match e:
        case ("[]", name, index):
            return f"{name}[{show(index)}]"
        case ("cast", kind, operand):
            return f"{kind}({show(operand)})"
        case ("call", name, arguments):
            return f"{name}({', '.join(map(show, arguments))})"
        case (sign, operand):
            return f"{'!' if sign == '!' else '-'}({show(operand)})"
    return f"({show(e[1])} {e[0]} {show(e[2])})"


def show_block(block):
    return "{\n" + "".join(show_statement(statement) + ";\n" for statement in block) + "}"


def show_statement(statement):
    match (statement.kind, *statement.parts):
        case ("var", name, kind, value):
            return f"var {name}: {kind}" + ("" if value is None else f" = {show(value)}")
        case ("=", place, value):
            return f"{show(place)} = {show(value)}"
        case ("do", call):
            return show(call)
        case ("if", condition, yes, no):
            return f"if {show(condition)} {show_block(yes)} else {show_block(no)}"
        case ("while", condition, body):
            return f"while {show(condition)} {show_block(body)}"
        case ("try", body, handler):
            return f"try {show_block(body)} catch {show_block(handler)}"
    return " ".join([statement.kind, *map(show, statement.parts)])


def show_procedure(keyword, procedure):
    parameters = ", ".join(
        f"{'inout ' * is_inout}{name}: {kind}" for name, kind, is_inout in procedure.parameters
    )
    result = f": {procedure.result}" if procedure.result else ""
    return f"{keyword} {procedure.name or ''}({parameters}){result} {show_block(procedure.body)}"


def show_program(name, program):
    variables = [show_statement(Statement("var", *variable)) for variable in program.variables]
    procedures = [show_procedure("proc", each) for each in program.procedures.values()]
    return "\n".join([f"program {name} {{", *variables, *procedures, "}\n"])


class Thrown(Exception):
    pass


class Returned(Exception):
    pass


class Stopped(Exception):
    """Its argument is "ended", "blocked" or "cut"."""


class Event(NamedTuple):
    label: str
    procedure: Any
    values: dict[Any, Any]  # the globals by name, and the locals by (procedure, name)


@dataclass
class Cell:
    kind: Any
    value: Any


@dataclass
class Activation:
    procedure: Any
    cells: dict[str, Cell]
    outer: Any

    def find(self, name):
        return self.cells[name] if name in self.cells else self.outer.find(name)


def divide(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


OPERATORS = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul},
    **{"/": divide, "%": lambda a, b: a - b * divide(a, b)},
    **{"==": operator.eq, "!=": operator.ne, "<": operator.lt},
    **{"<=": operator.le, ">": operator.gt, ">=": operator.ge},
}


class Run:
    """Follows the given choices, then takes the first of each further one and notes the others."""

    def __init__(self, program, choices, limit):
        self.program, self.choices, self.limit = program, list(choices), limit
        self.n_chosen = self.n_rounds = 0
        self.events, self.others = [], []
        cells = {
            name: Cell(kind, kind.zero() if value is None else kind.wrap(value))
            for name, kind, value in program.variables
        }
        self.globals = Activation(None, cells, None)
        try:
            try:
                self.activate(program.procedures["main"], self.globals, [])
            except Thrown:
                self.note("uncaught", self.globals)
            self.ending = "ended"
        except Stopped as stop:
            self.ending = stop.args[0]

    def choose(self, count):
        if self.n_chosen == len(self.choices):
            self.others += [[*self.choices, other] for other in range(1, count)]
            self.choices.append(0)
        self.n_chosen += 1
        return self.choices[self.n_chosen - 1]

    def note(self, label, here, **more):
        if len(self.events) == self.limit:
            raise Stopped("cut")
        name = here.procedure and here.procedure.name
        values = {key: cell.value for key, cell in self.globals.cells.items()}
        if here is not self.globals:
            values |= {(name, key): cell.value for key, cell in here.cells.items()}
        values |= {(name, key): value for key, value in more.items()}
        self.events.append(Event(label, name, values))

    def fail(self, here):
        self.note("fail", here)
        raise Stopped("ended")

    def activate(self, procedure, outer, arguments):
        cells = {
            name: Cell(kind, value) for (name, kind, _), value in zip(procedure.parameters, arguments)
        }
        here, result = Activation(procedure, cells, outer), None
        self.note("call", here)
        try:
            self.execute(procedure.body, here)
        except Returned as returned:
            result = returned.args[0]
        except Thrown:
            self.note("unwind", here)
            raise
        self.note("ret", here, result=result)
        return here, result

    def close(self, e, here):
        """The procedure that e stands for, and the activation whose variables it sees."""
        if isinstance(e, Procedure):
            return e, here
        if e in self.program.procedures:
            return self.program.procedures[e], self.globals
        return here.find(e).value

    def call(self, name, arguments, here):
        procedure, outer = self.close(name, here)
        values, places = [], {}
        for (parameter, kind, is_inout), argument in zip(procedure.parameters, arguments):
            if isinstance(kind, Signature):
                values.append(self.close(argument, here))
            elif is_inout:
                places[parameter] = self.locate(argument, here)
                values.append(kind.wrap(self.load(places[parameter], here)))
            else:
                values.append(kind.wrap(self.evaluate(argument, here)))
        callee, result = self.activate(procedure, outer, values)
        for parameter, place in places.items():
            self.store(place, callee.cells[parameter].value)
        return result

    def locate(self, e, here):
        if isinstance(e, str):
            return here.find(e), None
        return here.find(e[1]), int(self.evaluate(e[2], here))

    def load(self, place, here):
        cell, index = place
        if index is not None and not 0 <= index < cell.kind.length:
            self.fail(here)
        return cell.value if index is None else cell.value[index]

    def store(self, place, value):
        cell, index = place
        if index is not None:
            value = [value if i == index else old for i, old in enumerate(cell.value)]
        cell.value = cell.kind.wrap(value)

    def evaluate(self, e, here):
        match e:
            case int():
                return e
            case "*":
                return self.choose(2)
            case str() | ("[]", _, _):
                return self.load(self.locate(e, here), here)
            case ("cast", kind, operand):
                return kind.wrap(self.evaluate(operand, here))
            case ("call", name, arguments):
                return self.call(name, arguments, here)
            case ("!", operand):
                return not self.evaluate(operand, here)
            case ("neg", operand):
                return -self.evaluate(operand, here)
            case ("&&", left, right):
                return bool(self.evaluate(left, here) and self.evaluate(right, here))
            case ("||", left, right):
                return bool(self.evaluate(left, here) or self.evaluate(right, here))
        left, right = self.evaluate(e[1], here), self.evaluate(e[2], here)
        if e[0] in "/%" and right == 0:
            self.fail(here)
        return OPERATORS[e[0]](int(left), int(right))

    def assign(self, place, e, here):
        cell, index = place
        if e != "*":
            value = self.evaluate(e, here)
        elif index is None and cell.kind.length:
            value = [self.choose(cell.kind.count()) for _ in cell.value]
        else:
            value = self.choose(cell.kind.count())
        self.load(place, here)
        self.note("assign", here)
        self.store(place, value)

    def attempt(self, body, handler, here):
        self.note("try", here)
        try:
            self.execute(body, here)
        except Thrown:
            self.note("catch", here)
        except Returned:
            self.note("endtry", here)
            raise
        else:
            return self.note("endtry", here)
        self.execute(handler, here)

    def repeat(self, condition, body, here):
        while self.evaluate(condition, here):
            self.n_rounds += 1
            if self.n_rounds > self.limit:
                raise Stopped("cut")
            self.execute(body, here)

    def execute(self, block, here):
        for statement in block:
            match (statement.kind, *statement.parts):
                case ("var", name, kind, value):
                    cell = here.cells.setdefault(name, Cell(kind, kind.zero()))
                    if value is None:
                        cell.value = kind.zero()
                    else:
                        self.assign((cell, None), value, here)
                case ("=", place, value):
                    self.assign(self.locate(place, here), value, here)
                case ("do", call):
                    self.evaluate(call, here)
                case ("if", condition, yes, no):
                    self.execute(yes if self.evaluate(condition, here) else no, here)
                case ("while", condition, body):
                    self.repeat(condition, body, here)
                case ("try", body, handler):
                    self.attempt(body, handler, here)
                case ("return",):
                    raise Returned(None)
                case ("return", value):
                    raise Returned(here.procedure.result.wrap(self.evaluate(value, here)))
                case ("throw",):
                    self.note("throw", here)
                    raise Thrown
                case ("assume", condition) if not self.evaluate(condition, here):
                    raise Stopped("blocked")
                case ("assert", condition) if not self.evaluate(condition, here):
                    self.fail(here)
                case ("emit", label):
                    self.note(label, here)


def list_runs(program, limit, max_runs):
    """Every run, cut after `limit` events; or None if there are more than `max_runs`."""
    runs: list[Run] = []
    pending: list[list[int]] = [[]]
    while pending and len(runs) < max_runs:
        runs.append(Run(program, pending.pop(), limit))
        pending += runs[-1].others
    return None if pending else runs
