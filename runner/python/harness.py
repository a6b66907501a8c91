"""Calls a Python program's functions, and tells what they gave. runner/types.d.ts has the messages.

A KeyboardInterrupt stands for the time limit.
"""

import io
import json
import random
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from types import CodeType, GeneratorType
from typing import Any

from loading import FILE, SUPPLIED, NoInput, compile_program, functions_in
from recorder import Recorder

Json = dict[str, Any]

# Repeated calls stop short after this long.
TURN_SECONDS = 0.1
# Room on the stack for the harness and the recorder.
OWN_DEPTH = 20
LONGEST_ROW = 400
ARGUMENTS: dict[str, Callable[[list[Any], list[Any]], object]] = {
    "items": lambda items, _: items,
    "text": lambda items, _: "".join(map(str, items)),
    "zero": lambda *_: 0,
    "size": lambda items, _: len(items),
    "last": lambda items, _: len(items) - 1,
    "list": lambda *_: [],
    "emptyText": lambda *_: "",
    "flags": lambda items, _: [False] * len(items),
    "set": lambda *_: set(),
    "results": lambda _, results: results,
}
set_recursion_limit = sys.setrecursionlimit


class TooMuchOutput(BaseException):
    """It is no `Exception`, so that a program does not catch it by accident."""


class Output(io.TextIOBase):
    def __init__(self, most: int) -> None:
        self.most, self.length = most, 0
        self.parts: list[str] = []
        self.recorder: Recorder | None = None

    def write(self, text: str) -> int:
        self.length += len(text)
        if self.length > self.most:
            raise TooMuchOutput
        self.parts.append(text)
        if self.recorder:
            for _ in range(text.count("\n")):
                self.recorder.stamp(self.recorder.printed_at)
        return len(text)

    def take(self) -> str:
        text, self.length = "".join(self.parts), 0
        self.parts.clear()
        return text


def fault_of(error: BaseException) -> Json:
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == FILE]
    line = lines[-1] if lines else None
    limits = {KeyboardInterrupt: "time", RecursionError: "depth", MemoryError: "memory", TooMuchOutput: "output"}
    if type(error) in limits:
        return {"kind": limits[type(error)], "message": "", "line": line}
    if isinstance(error, SyntaxError) and not lines:
        line = error.lineno if error.filename == FILE else None
        return {"kind": "syntax", "message": f"{type(error).__name__}: {error.msg}", "line": line}
    text = str(error).partition("\n")[0][:LONGEST_ROW]
    if isinstance(error, ModuleNotFoundError):
        text = f"The module “{error.name}” is not here. A program has only Python’s standard library."
    name = "EOFError" if isinstance(error, NoInput) else type(error).__name__
    return {"kind": "thrown", "message": f"{name}: {text}" if text else name, "line": line}


class Program:
    def __init__(self, program: Json) -> None:
        self.source, self.call, self.limits = program["source"], program["call"], program["limits"]
        self.output = Output(self.limits["characters"])
        self.code: CodeType | None = None
        self.functions: dict[str, Callable[..., object]] = {}
        self.namespace: Json = {}
        random.seed()

    def load(self) -> Json:
        sys.stdout, sys.stdin = self.output, io.StringIO()
        set_recursion_limit(self.limits["depth"] + OWN_DEPTH)
        # Programs from judge sites often raise the limit, which would let them overflow the real stack.
        sys.setrecursionlimit = lambda _: None
        namespace: Json = {"__name__": "program", "__builtins__": dict(SUPPLIED)}
        self.namespace = namespace
        try:
            self.code = self.code or compile_program(self.source)
            try:
                exec(self.code, namespace)
            except NoInput:
                pass
            found = list(functions_in(namespace))
            self.functions = {signature["name"]: function for signature, function in found}
            if self.call:
                self.functions[""] = eval(compile(f"lambda items: ({self.call}\n)", "<call>", "eval"), namespace)
        except BaseException as error:
            return {"functions": [], "fault": fault_of(error)}
        finally:
            self.output.take()
        return {"functions": [signature for signature, _ in found]}

    def collect(self, value: object, lines: list[str], outcome: Json) -> None:
        if isinstance(value, str):
            value = [value]
        if not isinstance(value, Iterable):
            return
        recorder, is_yielded = self.output.recorder, isinstance(value, Iterator)
        # Keeping the lists keeps their ids apart.
        lists: dict[int, object] = {}
        length, most_rows, most_characters = 0, self.limits["rows"], self.limits["characters"]
        for row in value:
            if type(row) is list:
                if id(row) in lists:
                    outcome["isShared"] = True
                lists[id(row)] = row
            lines.append(repr(row)[:LONGEST_ROW].replace("\n", " "))
            length += len(lines[-1])
            if len(lines) > most_rows or length > most_characters:
                if isinstance(value, GeneratorType):
                    # Raised inside the generator, it names the program's line.
                    value.throw(TooMuchOutput)
                raise TooMuchOutput
            if recorder and is_yielded:
                recorder.stamp(recorder.returned_at)
        outcome["isYielded"] = is_yielded
        if recorder and not is_yielded:
            recorder.stamp_rows(value, len(lines))

    def top_lists(self) -> dict[str, list[Any]]:
        return {name: value for name, value in self.namespace.items() if type(value) is list}

    def stored_since(self, before: dict[str, tuple[int, object]]) -> list[Any] | None:
        """The rows that have been added to a list at the top level."""
        for name, rows in self.top_lists().items():
            length, first = before.get(name, (0, None))
            # The call may have emptied the list first.
            start = length if rows and rows[0] is first else 0
            if len(rows) > start and isinstance(rows[-1], (list, tuple, str)):
                return rows[start:] if start else rows
        return None

    def call_once(self, call: Json, lists: bool, given: list[Any], recorder: Recorder | None) -> Json:
        items, results = given[:], list[Any]()
        lines: list[str] = []
        outcome: Json = {}
        self.output.recorder = recorder
        before = {name: (len(rows), rows[0]) for name, rows in self.top_lists().items() if rows} if lists else {}
        try:
            values = [ARGUMENTS[argument](items, results) for argument in call["arguments"]]
            if recorder:
                sys.settrace(recorder.trace)
            value = self.functions[call["function"]](*values)
            if value is None and lists and not self.output.length:
                value = self.stored_since(before)
            if results or value is not None:
                self.collect(results or value, lines, outcome)
            outcome["after"] = repr(items)[:LONGEST_ROW]
        except BaseException as error:
            sys.settrace(None)
            outcome["fault"] = fault_of(error)
        if lines:
            outcome["returned"] = "\n".join(lines)
        if self.output.length:
            printed = self.output.take()
            outcome["printed"] = "" if lines and lines[0].startswith(("[", "(")) and not recorder else printed
        if recorder:
            sys.settrace(None)
            outcome["recording"] = recorder.recording()
        return outcome

    def run(self, request: Json, given: list[Any], is_last: bool) -> list[Json]:
        if request["isFresh"] and (fault := self.load().get("fault")):
            return [{"fault": fault}]
        call = request.get("call") or {"function": "", "arguments": ["items"]}
        if is_last and request["record"] != "nothing":
            recorder = Recorder(self.limits["steps"], request["record"] == "start")
            return [self.call_once(call, request["lists"], given, recorder)]
        tally: dict[tuple[object, ...], Json] = {}
        end = time.monotonic() + TURN_SECONDS
        for made in range(request["repeats"]):
            outcome = self.call_once(call, request["lists"], given, None)
            if "fault" in outcome:
                return [outcome]
            first = tally.setdefault(tuple(outcome.values()), outcome)
            first["count"] = first.get("count", 0) + 1
            if made % 8 == 0 and time.monotonic() > end:
                break
        return list(tally.values())


program: Program


def to_json(value: object) -> str:
    # Half of a surrogate pair is no text, and becomes a question mark.
    return json.dumps(value, ensure_ascii=False).encode(errors="replace").decode()


def open_program(text: str) -> None:
    global program
    program = Program(json.loads(text))


def load() -> str:
    return to_json(program.load())


def run(request: str, given: str, is_last: bool) -> str:
    try:
        return to_json(program.run(json.loads(request), json.loads(given), is_last))
    except KeyboardInterrupt as error:
        return to_json([{"fault": fault_of(error)}])
