"""Writes down a run of a Python program, event by event."""

import inspect
import opcode
from collections import deque
from itertools import islice
from types import FrameType, ModuleType
from typing import Any

from loading import FILE

# Of a list of lists, only the last few are kept.
SHOWN_ROWS = 3
SHOWN_ITEMS = 40
SHORT, LONG = 60, 160
# A frame that yields stands at one of these, depending on the version of Python.
PAUSES = {opcode.opmap["YIELD_VALUE"], opcode.opmap["RESUME"]}


def describe(value: object, room: int) -> str:
    try:
        if isinstance(value, (list, tuple, set, deque)) and len(value) > SHOWN_ITEMS:
            text = repr(list(islice(value, SHOWN_ITEMS)))[:-1] + ", …]"
        else:
            text = repr(value[:room] if isinstance(value, str) else value)
    except Exception:
        text = type(value).__name__
    return text if len(text) <= room else text[:room] + "…"


def is_data(value: object) -> bool:
    return not (callable(value) or isinstance(value, ModuleType) or inspect.isgenerator(value))


class Recorder:
    def __init__(self, most_steps: int, ends_at_cut: bool) -> None:
        self.most_steps, self.ends_at_cut = most_steps, ends_at_cut
        self.calls: list[tuple[int | None, str, str]] = []
        self.values: dict[tuple[str, str, int], int] = {}
        self.events: list[tuple[str, int, int, str, list[int]]] = []
        self.returned_at: list[int] = []
        self.printed_at: list[int] = []
        self.is_cut = self.is_unwinding = False
        self.frames: dict[FrameType, int] = {}
        # For each list of rows: the list, which keeps its id taken, and when each row was first in it.
        self.growth: dict[int, tuple[object, list[int]]] = {}

    def remember(self, name: str, value: object) -> int:
        hidden = 0
        if isinstance(value, list) and value and not isinstance(value[0], int):
            times = self.growth.setdefault(id(value), (value, []))[1]
            times += [len(self.events)] * (min(len(value), self.most_steps) - len(times))
            if isinstance(value[0], (list, tuple)):
                hidden = max(len(value) - SHOWN_ROWS, 0)
                value = value[hidden:]
        return self.values.setdefault((name, describe(value, LONG), hidden), len(self.values))

    def look(self, frame: FrameType) -> list[int]:
        shared = {name: frame.f_globals[name] for name in frame.f_code.co_names if name in frame.f_globals}
        variables = shared | dict(frame.f_locals)
        fields = getattr(variables.pop("self", None), "__dict__", {})
        variables = {f"self.{name}": value for name, value in fields.items()} | variables
        return [self.remember(name, value) for name, value in variables.items() if is_data(value)]

    def note(self, kind: str, frame: FrameType, value: object = None) -> None:
        text = "" if value is None else describe(value, SHORT)
        self.events.append((kind, frame.f_lineno or 0, self.frames[frame], text, self.look(frame)))

    def enter(self, frame: FrameType) -> None:
        caller = frame.f_back
        while caller and caller not in self.frames:
            caller = caller.f_back
        code = frame.f_code
        names = [name for name in code.co_varnames[: code.co_argcount] if name != "self"]
        text = ", ".join(describe(frame.f_locals[name], SHORT) for name in names)
        self.frames[frame] = len(self.calls)
        self.calls.append((self.frames[caller] if caller else None, code.co_name, text))
        self.note("call", frame)

    def trace(self, frame: FrameType, event: str, value: Any) -> Any:
        """The function for `sys.settrace`. A comprehension counts as part of its line."""
        code = frame.f_code
        if code.co_filename != FILE or code.co_name.endswith(("comp>", "expr>")) or self.is_cut:
            return None
        if len(self.events) >= self.most_steps:
            self.is_cut = True
            if self.ends_at_cut:
                raise KeyboardInterrupt
        elif event == "call" and frame not in self.frames:
            self.enter(frame)
        elif event == "exception":
            self.is_unwinding = value[0] is not StopIteration
        elif event == "line":
            self.is_unwinding = False
            self.note("line", frame)
        elif event == "return" and not self.is_unwinding:
            if code.co_code[frame.f_lasti] not in PAUSES:
                self.note("return", frame, value)
            # `yield from` only passes on what a deeper call has yielded.
            elif self.events[-1][0] != "yield":
                self.note("yield", frame, value)
        return self.trace

    def stamp(self, times: list[int]) -> None:
        """Notes that an output is made now."""
        if not self.is_cut:
            times.append(len(self.events))

    def stamp_rows(self, rows: object, count: int) -> None:
        """Notes when each of the `count` rows came into the list that was returned."""
        self.returned_at = self.growth.get(id(rows), (rows, []))[1][:count]
        if not self.is_cut:
            self.returned_at += [len(self.events)] * (count - len(self.returned_at))

    def recording(self) -> dict[str, object]:
        return {
            "calls": self.calls,
            "values": list(self.values),
            "events": self.events,
            "returnedAt": self.returned_at,
            "printedAt": self.printed_at,
            "isCut": self.is_cut,
        }
