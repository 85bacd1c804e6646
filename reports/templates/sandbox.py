"""Jinja's sandbox, narrowed so that a template reaches no Python and cannot calculate with a figure."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NoReturn

import jinja2
from jinja2.environment import TemplateModule
from jinja2.exceptions import SecurityError
from jinja2.ext import Extension
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment
from jinja2.utils import Namespace, missing

from ruletrace.graph.support.diagnostics import RuleError, error, nearest
from ruletrace.reports.figures import Figure, Shown, refuse_calculation
from ruletrace.reports.templates.allowance import Allowance
from ruletrace.reports.templates.filters import FILTERS

# Jinja's own versions turn what they cannot read into a zero, or into text with no trail.
_NUMERIC_FILTERS = ("int", "float", "round", "filesizeformat")
# These ask whether their list is true, which a series refuses to say.
_LIST_FILTERS = ("map", "select", "reject", "selectattr", "rejectattr")
_SAME_NAME = 'for a rule whose name is a word of the template, write `rule("name")`'
_OPEN = (str, list, tuple, dict, LoopContext, Namespace, TemplateModule)


class _Unknown(jinja2.StrictUndefined):
    """Fails when it is used, with the nearest known name."""

    __slots__ = ()

    def _fail_with_undefined_error(self, *arguments: Any, **keywords: Any) -> NoReturn:
        name, owner = str(self._undefined_name), self._undefined_obj
        if self._undefined_exception is SecurityError or self._undefined_hint:
            raise error("E302", self._undefined_message)
        if owner is missing:
            raise UnknownName(name)
        if callable(owner):
            raise error("E302", f"a function has no `{name}`", hint=_SAME_NAME)
        known = sorted(getattr(owner, "template_attributes", ()))
        what = f"`{owner.sheet.name}`" if isinstance(owner, Figure) else "this"
        raise error("E302", f"{what} has no `{name}`", hint=nearest(name, known))

    __str__ = __iter__ = __len__ = __bool__ = __eq__ = __ne__ = __call__ = __getitem__ = _fail_with_undefined_error
    __lt__ = __le__ = __gt__ = __ge__ = __contains__ = __hash__ = _fail_with_undefined_error


class UnknownName(Exception):
    pass


class Word:
    """A function of the vocabulary. It can be called, but not turned into text, which would describe our Python."""

    def __init__(self, function: Callable[..., object]) -> None:
        self._function = function

    def __call__(self, /, *arguments: object, **keywords: object) -> object:
        return self._function(*arguments, **keywords)

    def __repr__(self) -> str:
        raise _needs_brackets()


class PackWord:
    """The `homes` of `homes.rate`."""

    def __init__(self, name: str, figure: Callable[[str], Figure]) -> None:
        self._name, self._figure = name, figure

    def rule(self, name: str) -> Figure:
        return self._figure(f"{self._name}.{name}")

    def __repr__(self) -> str:
        raise error("E302", f"`{self._name}` is a pack", hint=f"name one of its rules, as `{self._name}.rule`")


def _needs_brackets() -> RuleError:
    return error("E304", "this is a function, and needs its brackets", hint=_SAME_NAME)


class Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**", "%"})

    def __init__(self, loader: jinja2.BaseLoader, extension: type[Extension]) -> None:
        # A template is run only two or three times, which does not repay optimising it.
        super().__init__(
            loader=loader,
            autoescape=True,
            undefined=_Unknown,
            finalize=_printable,
            extensions=[extension],
            optimized=False,
        )
        self.globals = {name: self.globals[name] for name in ("range", "dict", "namespace")}
        self.filters |= FILTERS
        del self.filters["random"], self.filters["pprint"]
        for name in _LIST_FILTERS:
            self.filters[name] = _over_cells(self.filters[name])
        for name in _NUMERIC_FILTERS:
            self.filters[name] = _for_plain_values(self.filters[name])
        self.allowance = Allowance()
        self.allowance.install(self)

    def call(self, context: Context, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        given = list(arguments)
        with self.allowance.calling(function, given, keywords):
            return super().call(context, function, *given, **keywords)

    def getattr(self, obj: Any, attribute: str) -> Any:
        if isinstance(obj, PackWord):
            return obj.rule(attribute)
        allowed = getattr(type(obj), "template_attributes", None)
        if allowed is None:
            return super().getattr(obj, attribute)
        return getattr(obj, attribute) if attribute in allowed else self.undefined(obj=obj, name=attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        # `map(attribute=...)` and `sort(attribute=...)` come this way too.
        if isinstance(obj, Figure) and not (isinstance(argument, str) and _is_attribute(obj, argument)):
            return obj[argument]
        if hasattr(type(obj), "template_attributes"):
            return self.getattr(obj, str(argument))
        return super().getitem(obj, argument)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Templates see into their own values only: the vocabulary's functions lead back to the whole run."""
        if hasattr(type(obj), "template_attributes"):
            return attr in obj.template_attributes
        return isinstance(obj, _OPEN) and super().is_safe_attribute(obj, attr, value)

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if any(isinstance(side, Figure | Shown) for side in (left, right)):
            refuse_calculation()
        if operator == "**" or (operator == "*" and not all(isinstance(side, int | float) for side in (left, right))):
            raise error("E303", f"a template cannot use `{operator}` here")
        if operator == "%" and isinstance(left, str | bytes):
            self.allowance.foresee("format", left, [right])
        return self.allowance.weighed(super().call_binop(context, operator, left, right))


def _is_attribute(figure: Figure, word: str) -> bool:
    return word in figure.template_attributes and not any(word in dimension.names for dimension in figure.free)


def _printable(value: object) -> object:
    if isinstance(value, list | tuple | dict | Iterator):
        raise error("E304", "a list cannot be printed as it is", hint="write `| listed`, or loop over it")
    if callable(value) and not isinstance(value, jinja2.Undefined):
        raise _needs_brackets()
    return value


def _over_cells(filter: Callable[..., object]) -> Callable[..., object]:
    @jinja2.pass_context
    def listing(context: Context, value: object, *arguments: object, **keywords: object) -> object:
        return filter(context, list(value) if isinstance(value, Figure) else value, *arguments, **keywords)

    return listing


def _for_plain_values(filter: Callable[..., object]) -> Callable[..., object]:
    def guarded(value: object, *arguments: object, **keywords: object) -> object:
        if isinstance(value, Figure | Shown) or "\ue000" in str(value):
            refuse_calculation()
        return filter(value, *arguments, **keywords)

    return guarded
