"""All that is known of one function, read from its signature and docstring when first needed."""

import inspect
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from types import UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from bearing_xl.declare.argument import Argument
from bearing_xl.declare.errors import BearingError
from bearing_xl.declare.results import Record, Table
from bearing_xl.declare.specs import EACH, Parsed, Raw, Spec
from bearing_xl.declare.text import fold, listed

PREFIX = "BRG_"
ITEM = "item"


class Docstring(NamedTuple):
    summary: str
    method: list[str]
    argument_help: dict[str, str]
    doctest: str


class Declaration:
    """`body` is the formula, on arrays; `function` is the Python API around it."""

    function: Callable[..., Any]

    def __init__(self, body: Callable[..., Any], source: str, item_after: str = "") -> None:
        self.body = body
        self._item_after = item_after
        self.source = source
        self.python_name = body.__name__
        self.name = PREFIX + body.__name__.upper()

    def __repr__(self) -> str:
        return self.name

    @property
    def category(self) -> str:
        """That of the package in which the function lives, so that a category is always one folder."""
        return str(sys.modules[self.body.__globals__["__package__"]].CATEGORY)

    @property
    def summary(self) -> str:
        return self._docstring.summary

    @property
    def method(self) -> list[str]:
        """The paragraphs that give the equation and its limits."""
        return self._docstring.method

    @cached_property
    def result_type(self) -> Any:
        return self._hints["return"]

    @cached_property
    def gives_table(self) -> bool:
        return self.result_type is Table

    @cached_property
    def items(self) -> dict[str, Spec]:
        """The items of a record result; empty for any other."""
        if not (isinstance(self.result_type, type) and issubclass(self.result_type, Record)):
            return {}
        hints = get_type_hints(self.result_type, include_extras=True)
        return {name: spec_in(hint, f"{self.name} item {name}")[0] for name, hint in hints.items()}

    @cached_property
    def result(self) -> Spec | None:
        """What a single-valued function gives."""
        return None if self.items or self.gives_table else spec_in(self.result_type, f"{self.name} result")[0]

    @cached_property
    def arguments(self) -> tuple[Argument, ...]:
        """In the order of a formula, with a record's `item`."""
        arguments = []
        for name, parameter in inspect.signature(self.body).parameters.items():
            spec, reduced = spec_in(self._hints[name], f"{self.name} argument {name}")
            required = parameter.default is parameter.empty
            meaning = self._docstring.argument_help.get(name, spec.help)
            arguments.append(
                Argument(name, spec, meaning, required, None if required else parameter.default, reduced)
            )
        if self.items:
            spec = Parsed(
                "The one result to give; without it, a table of all", self._item, choices=list(self.items)
            )
            before = [a.required or a.name == self._item_after for a in arguments]
            arguments.insert(sum(before), Argument(ITEM, spec, spec.help, required=False))
        return tuple(arguments)

    @property
    def item_place(self) -> int:
        return self._places[ITEM]

    @cached_property
    def _preparation(self) -> Callable[["Declaration", list[Any]], list[Any]] | None:
        return next(filter(None, (argument.spec.preparation() for argument in self.arguments)), None)

    def prepared(self, given: list[Any]) -> list[Any]:
        """The values of a call, with those that one argument supplies for others."""
        return self._preparation(self, given) if self._preparation else given

    @cached_property
    def may_be_skipped(self) -> list[bool]:
        """For each argument: an option, an axial load, or a figure that a bearing can supply."""
        return [
            not a.required or a.when_blank is not None or bool(a.spec.preparation()) for a in self.arguments
        ]

    @cached_property
    def omitted(self) -> dict[str, None]:
        """What the body gets for the options that have no default, when they are left out."""
        return {
            a.name: None for a in self.arguments if not a.required and a.default is None and a.name != ITEM
        }

    @cached_property
    def reduces(self) -> bool:
        return any(argument.reduced or argument.spec.has_rows for argument in self.arguments)

    @cached_property
    def passes_a_call(self) -> bool:
        """Whether its arguments are another function's, as those of BRG_EXPLAIN are."""
        return any(isinstance(argument.spec, Raw) for argument in self.arguments)

    @property
    def usage(self) -> str:
        names = (argument.name if argument.required else f"[{argument.name}]" for argument in self.arguments)
        return f"{self.name}({', '.join(names)})"

    @property
    def signature(self) -> inspect.Signature:
        """What a Python caller sees: with `item`, and without the body's array types."""
        kind, empty = inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.empty
        return inspect.Signature(
            [
                inspect.Parameter(a.name, kind, default=empty if a.required else a.default)
                for a in self.arguments
            ]
        )

    @cached_property
    def example(self) -> list[Any]:
        """The doctest's arguments as cells hold them: a list is a column."""
        values = self.bind(*example_call(self._docstring.doctest, self.python_name))
        while values and values[-1] is None:
            values.pop()
        return [_as_range(value) if isinstance(value, list | tuple) else value for value in values]

    def bind(self, positional: Sequence[Any], named: Mapping[str, Any]) -> list[Any]:
        """One value for each argument, None where none was given."""
        spare = len(self.arguments) - len(positional)
        if spare < 0:
            raise BearingError(f"too many arguments; the form is {self.usage}")
        values = [*positional, *[None] * spare]
        for name, value in named.items():
            place = self._places.get(name, -1)
            if place < len(positional):
                problem = "is not an argument" if place < 0 else "is given twice"
                raise TypeError(f"{name} {problem}; the form is {self.usage}")
            values[place] = value
        return values

    @cached_property
    def _places(self) -> dict[str, int]:
        return {argument.name: place for place, argument in enumerate(self.arguments)}

    @cached_property
    def _docstring(self) -> Docstring:
        return read_docstring(self.body.__doc__ or "")

    @cached_property
    def _hints(self) -> dict[str, Any]:
        return get_type_hints(self.body, include_extras=True)

    def _item(self, text: str) -> str:
        if text in self.items:
            return text
        matches = [name for name in self.items if fold(name) == fold(text)]
        if len(matches) != 1:
            raise BearingError(f"it must be {listed(matches or self.items)}")
        return matches[0]


def read_docstring(text: str) -> Docstring:
    prose, prompt, doctest = text.partition(">>>")
    prose, _, arguments = prose.partition("Args:")
    summary, *method = [" ".join(part.split()) for part in re.split(r"\n\s*\n", prose.strip())]
    indent = re.match(r"\s*\n( *)", arguments)
    # A line that is indented further goes on from the one above.
    entries = re.split(rf"\n{indent[1]}(\w+):", arguments)[1:] if indent else []
    argument_help = {
        name: " ".join(help.split()).rstrip(".")
        for name, help in zip(entries[::2], entries[1::2], strict=True)
    }
    return Docstring(summary, method, argument_help, prompt + doctest)


def example_call(doctest_text: str, function_name: str) -> tuple[list[Any], dict[str, Any]]:
    """The arguments of the doctest's first call to the function, which must be literals."""
    import ast

    for source in re.findall(r">>> (.*(?:\n\s*\.\.\. .*)*)", doctest_text):
        for node in ast.walk(ast.parse(re.sub(r"\n\s*\.\.\. ", "\n", source))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == function_name:
                keywords = {str(keyword.arg): ast.literal_eval(keyword.value) for keyword in node.keywords}
                return [ast.literal_eval(argument) for argument in node.args], keywords
    raise TypeError(f"the docstring of {function_name} has no example call")


def spec_in(hint: Any, where: str) -> tuple[Spec, bool]:
    """The last spec in an `Annotated` type, and whether the type is marked `Each`."""
    marks = marks_in(hint)
    specs = [mark for mark in marks if isinstance(mark, Spec)]
    if not specs:
        raise TypeError(f"{where} needs an Annotated type with a Quantity, Choice, Parsed or Text")
    return specs[-1], EACH in marks


def marks_in(hint: Any) -> list[Any]:
    if get_origin(hint) is Annotated:
        inner, *marks = get_args(hint)
        return [*marks_in(inner), *marks]
    if get_origin(hint) in (Union, UnionType):
        return [mark for member in get_args(hint) for mark in marks_in(member)]
    # A class such as Bearing says itself how an argument of its type is read.
    return [hint.argument_spec()] if hasattr(hint, "argument_spec") else []


def _as_range(values: Sequence[Any]) -> list[list[Any]]:
    return [list(value) if isinstance(value, list | tuple) else [value] for value in values]
