"""Random programs that are well typed, and rich in callbacks and exceptions."""

from language import Procedure, Program, Signature, Statement, Type

SCALARS = [Type("bool"), Type("u1"), Type("u2"), Type("u2"), Type("i2"), Type("i3")]
ARRAY = Type("u1", 2)
SIGNATURES = [Signature((), None), Signature((Type("u2"),), Type("u2"))]
SIGNS = ["+", "+", "-", "-", "*", "/", "%", "==", "!=", "<", "<=", ">", ">=", "&&", "||"]


class Scope:
    """What one procedure's code may read, assign and call."""

    def __init__(self, procedure, outer, callees):
        self.procedure, self.callees = procedure, callees
        self.own = {name: kind for name, kind, _ in procedure.parameters}
        self.outer = outer


class Generator:
    def __init__(self, random):
        self.random, self.n_names = random, 0
        self.globals = {self.name("g"): self.data_type() for _ in range(random.randint(1, 3))}
        headings = [self.heading(self.name("p")) for _ in range(random.randint(1, 4))]
        self.procedures = [Procedure("main", [], None), *headings]

        for index, procedure in enumerate(self.procedures):
            first = 1 if self.chance(0.15) else index + 1
            scope = Scope(procedure, {}, self.procedures[first:])
            procedure.body = self.body(scope, 2)

        variables = [
            (name, kind, None if kind.length else random.choice([None, 1, 3]))
            for name, kind in self.globals.items()
        ]
        self.program = Program(variables, {each.name: each for each in self.procedures})

    def chance(self, probability):
        return self.random.random() < probability

    def name(self, stem):
        self.n_names += 1
        return f"{stem}{self.n_names}"

    def data_type(self):
        return ARRAY if self.chance(0.15) else self.random.choice(SCALARS)

    def heading(self, name):
        if self.chance(0.15):
            return self.like(name, self.random.choice(SIGNATURES))
        data = [
            (self.name("x"), self.data_type(), self.chance(0.3))
            for _ in range(self.random.randint(0, 2))
        ]
        callbacks = [
            (self.name("f"), self.random.choice(SIGNATURES), False)
            for _ in range(self.random.choice([0, 1, 1, 1, 2]))
        ]
        parameters = self.random.sample(data + callbacks, len(data + callbacks))
        return Procedure(name, parameters, self.data_type() if self.chance(0.5) else None)

    def like(self, name, signature):
        parameters = [(self.name("x"), kind, False) for kind in signature.parameters]
        return Procedure(name, parameters, signature.result)

    def variables(self, scope, length, to_assign=False):
        seen = self.globals | ({} if to_assign else scope.outer) | scope.own
        return [n for n, kind in seen.items() if isinstance(kind, Type) and kind.length == length]

    def callbacks(self, scope):
        return {n: k for n, k in (scope.outer | scope.own).items() if isinstance(k, Signature)}

    def place(self, scope, length, depth, to_assign):
        """None if there is no such place."""
        places = self.variables(scope, length, to_assign)
        if length == 0:
            arrays = self.variables(scope, ARRAY.length, to_assign)
            if arrays and self.chance(0.4):
                index = self.value(scope, 0, depth - 1) if self.chance(0.5) else self.random.randrange(2)
                return ("[]", self.random.choice(arrays), index)
        return self.random.choice(places) if places else None

    def callback(self, scope, signature, depth):
        ready = [name for name, kind in self.callbacks(scope).items() if kind == signature]
        ready += [
            each.name
            for each in scope.callees
            if (tuple(kind for _, kind, _ in each.parameters), each.result) == signature
            and not any(is_inout for _, _, is_inout in each.parameters)
        ]
        if ready and self.chance(0.4):
            return self.random.choice(ready)
        fun = self.like(self.name("k") if self.chance(0.7) else None, signature)
        fun.body = self.body(Scope(fun, scope.outer | scope.own, scope.callees), depth - 1)
        return fun

    def call(self, scope, length, depth):
        """A call that gives a value of this length, or anything if that is None; or None."""
        callees = [(each.name, each) for each in scope.callees]
        callees += 2 * [(n, self.like(n, kind)) for n, kind in self.callbacks(scope).items()]
        callees = [
            (name, heading)
            for name, heading in callees
            if length is None or (heading.result and heading.result.length == length)
        ]
        if not callees or depth < 0:
            return None
        name, heading = self.random.choice(callees)
        arguments = []
        for _, kind, is_inout in heading.parameters:
            if isinstance(kind, Signature):
                arguments.append(self.callback(scope, kind, depth))
            elif is_inout:
                arguments.append(self.place(scope, kind.length, depth - 1, True))
            else:
                arguments.append(self.value(scope, kind.length, depth - 1))
        return None if None in arguments else ("call", name, arguments)

    def value(self, scope, length, depth):
        """None only for an array."""
        found = self.call(scope, length, depth) if self.chance(0.25) else None
        if found is None and (length or depth <= 0 or self.chance(0.4)):
            found = self.place(scope, length, depth, False) if length or self.chance(0.7) else None
        if found is not None or length:
            return found
        if depth <= 0:
            return self.random.randrange(4)
        operand = self.value(scope, 0, depth - 1)
        if self.chance(0.2):
            cast = ("cast", self.random.choice(SCALARS))
            return (*self.random.choice([("!",), ("neg",), cast]), operand)
        return (self.random.choice(SIGNS), operand, self.value(scope, 0, depth - 1))

    def condition(self, scope, depth):
        return "*" if self.chance(0.3) else self.value(scope, 0, depth)

    def assigned(self, scope, length, depth):
        return "*" if self.chance(0.12) else self.value(scope, length, depth)

    def leave(self, scope, depth):
        result = scope.procedure.result
        if result is None:
            return Statement("return")
        value = self.value(scope, result.length, depth)
        return Statement("throw") if value is None else Statement("return", value)

    def statement(self, scope, depth, is_outermost):
        simple = 4 * ["do"] + 3 * ["="] + ["emit", "assert"] + 2 * ["var"] * is_outermost
        final = ["throw", "return", "assume"] * (not is_outermost)
        compound = ["if", "if", "try", "try", "while"] * (depth > 0)
        match kind := self.random.choice(simple + final + compound):
            case "do" if call := self.call(scope, None, depth):
                return Statement("do", call)
            case "=":
                length = self.data_type().length
                place = self.place(scope, length, depth, True)
                if place is not None:
                    return Statement("=", place, self.assigned(scope, length, depth))
            case "var":
                name, data = self.name("v"), self.data_type()
                value = self.assigned(scope, data.length, depth) if self.chance(0.8) else None
                scope.own[name] = data
                return Statement("var", name, data, value)
            case "assert" | "assume" if self.chance(0.4):
                return Statement(kind, self.condition(scope, depth))
            case "throw":
                return Statement("throw")
            case "return":
                return self.leave(scope, depth)
            case "if":
                condition = self.condition(scope, depth)
                return Statement("if", condition, self.block(scope, depth), self.block(scope, depth))
            case "while":
                return Statement("while", self.value(scope, 0, depth), self.block(scope, depth))
            case "try":
                call = self.call(scope, None, depth)
                body = self.block(scope, depth) + [Statement("do", call)] * bool(call)
                return Statement("try", body, self.block(scope, depth))
        return Statement("emit", self.random.choice("abc"))

    def block(self, scope, depth):
        return [self.statement(scope, depth - 1, False) for _ in range(self.random.randint(0, 2))]

    def body(self, scope, depth):
        count = self.random.randint(1, 2 + max(depth, 0))
        statements = [self.statement(scope, depth, True) for _ in range(count)]
        if scope.procedure.name != "main" and self.chance(0.4):
            throw = Statement("if", self.condition(scope, 0), [Statement("throw")], [])
            statements.append(throw)
        return statements + [self.leave(scope, depth - 1)] * bool(scope.procedure.result)
