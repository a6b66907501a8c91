"""Reads a student's Python program as a judge site would, and finds its functions."""

import __future__

import ast
import builtins
import importlib
import inspect
import textwrap
from collections.abc import Callable, Iterator
from types import CodeType, FunctionType
from typing import Any, NoReturn

FILE = "<program>"
# Judge sites import these, and all that is in the first few, before a program runs.
OPENED = ["typing", "math", "random", "bisect", "heapq", "copy", "functools", "itertools", "collections"]
IMPORTED = ["operator", "string", "sys", *OPENED]
INPUT = {"input", "stdin", "open"}


class NoInput(EOFError):
    """The program asked for input."""


def refuse_input(*_: object) -> NoReturn:
    raise NoInput("A program cannot read input here. Its function gets the items as an argument.")


def supplied_names() -> dict[str, Any]:
    names: dict[str, Any] = {}
    for name in OPENED:
        module = importlib.import_module(name)
        public = getattr(module, "__all__", None) or [key for key in vars(module) if key[0] != "_"]
        # With e, pi and tau there, a misspelt variable would go unnoticed.
        names |= {key: getattr(module, key) for key in public if key not in ("e", "pi", "tau")}
    names |= {name: importlib.import_module(name) for name in IMPORTED}
    return names | vars(builtins) | {"input": refuse_input}


SUPPLIED = supplied_names()


def names_in(node: ast.AST, use: type[ast.expr_context]) -> set[str]:
    return {part.id for part in ast.walk(node) if isinstance(part, ast.Name) and isinstance(part.ctx, use)}


def is_definition(node: ast.stmt) -> bool:
    if isinstance(node, ast.Assign):
        return isinstance(node.value, ast.Lambda)
    return isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef))


def without_drivers(statements: list[ast.stmt]) -> Iterator[ast.stmt]:
    """Leaves out what only tries the program out. It may wait for input, take long, or leave results behind."""
    signs, needed = INPUT | {"print", "__name__"}, set[str]()
    for node in filter(is_definition, statements):
        parts = list(ast.walk(node))
        own = names_in(node, ast.Store) | {part.arg for part in parts if isinstance(part, ast.arg)}
        needed |= names_in(node, ast.Load) - own
        needed |= {name for part in parts if isinstance(part, ast.Global) for name in part.names}
        signs |= {node.name} if hasattr(node, "name") else names_in(node, ast.Store)

    def keep(nodes: list[ast.stmt]) -> Iterator[ast.stmt]:
        for node in nodes:
            words = names_in(node, ast.Load) | {part.attr for part in ast.walk(node) if isinstance(part, ast.Attribute)}
            made = names_in(node, ast.Store)
            if is_definition(node) or not words & signs:
                yield node
            elif isinstance(node, ast.If) and "__name__" in names_in(node.test, ast.Load):
                yield from keep(node.body)
            elif made & needed and not words & INPUT and isinstance(node, (ast.Assign, ast.AnnAssign)):
                yield node
            else:
                signs.update(made)

    return keep(statements)


def compile_program(source: str) -> CodeType:
    tree = ast.parse(textwrap.dedent(source), FILE)
    tree.body = list(without_drivers(tree.body))
    # Annotations are never worked out, so one that names a missing type does no harm.
    code: CodeType = compile(tree, FILE, "exec", flags=__future__.annotations.compiler_flag)
    return code


def words_in(code: CodeType) -> set[str]:
    inner = (words_in(constant) for constant in code.co_consts if isinstance(constant, CodeType))
    return set(code.co_names).union(*inner)


def own_function(value: object) -> FunctionType | None:
    """The program's function under any decorators, if `value` is one."""
    inner = inspect.unwrap(value) if callable(value) else None
    return inner if isinstance(inner, FunctionType) and inner.__code__.co_filename == FILE else None


def signature(name: str, function: FunctionType, skipped: int) -> dict[str, Any]:
    code = function.__code__
    names = code.co_varnames[skipped : code.co_argcount]
    required = max(len(names) - len(function.__defaults__ or ()), 1)
    return {"name": name, "parameters": names[:required], "calls": sorted(words_in(code))}


def method_of(owner: type, name: str) -> Callable[..., object]:
    """Each call gets an object of its own, as on a judge site."""
    return lambda *values: getattr(owner(), name)(*values)


def functions_in(namespace: dict[str, Any]) -> Iterator[tuple[dict[str, Any], Callable[..., object]]]:
    for name, value in list(namespace.items()):
        if isinstance(value, type) and value.__module__ == namespace["__name__"]:
            for key, member in vars(value).items():
                function = own_function(getattr(member, "__func__", member))
                if function and not key.startswith("__"):
                    skipped = 0 if isinstance(member, staticmethod) else 1
                    yield signature(f"{name}().{key}", function, skipped), method_of(value, key)
        elif function := own_function(value):
            yield signature(name, function, 0), value
