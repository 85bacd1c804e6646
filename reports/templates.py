"""Running a pack's template in a sandbox, with every failure located in its file."""

from __future__ import annotations

import inspect
import re
import traceback
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from types import FrameType
from typing import Any, NoReturn

import jinja2
from jinja2 import nodes
from jinja2.environment import TemplateModule
from jinja2.exceptions import SecurityError
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment
from jinja2.utils import Namespace, missing

from ruletrace.graph.limits import enforce
from ruletrace.graph.problems import Mark, RuleError, Source, Span, error, nearest
from ruletrace.graph.yamltree import read_source
from ruletrace.reports.allowance import Allowance
from ruletrace.reports.figures import Figure, Shown, refuse_calculation
from ruletrace.reports.markup import PLACE, Block, Stash
from ruletrace.reports.wording import FILTERS

_OPENING_TAG = re.compile(r"<[A-Za-z][A-Za-z0-9]*(?=[\s/>])")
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
            raise _UnknownName(name)
        if callable(owner):
            raise error("E302", f"a function has no `{name}`", hint=_SAME_NAME)
        known = sorted(getattr(owner, "template_attributes", ()))
        what = f"`{owner.sheet.name}`" if isinstance(owner, Figure) else "this"
        raise error("E302", f"{what} has no `{name}`", hint=nearest(name, known))

    __str__ = __iter__ = __len__ = __bool__ = __eq__ = __ne__ = __call__ = __getitem__ = _fail_with_undefined_error
    __lt__ = __le__ = __gt__ = __ge__ = __contains__ = __hash__ = _fail_with_undefined_error


class _UnknownName(Exception):
    pass


class _Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset({"*", "**", "%"})
    allowance: Allowance

    def call(self, context: Context, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        given = list(arguments)
        with self.allowance.calling(function, given, keywords):
            return super().call(context, function, *given, **keywords)

    def getattr(self, obj: Any, attribute: str) -> Any:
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


class Templates:
    """The templates of one folder. `sources` holds those that have been read."""

    def __init__(self, folder: Path, shown_as: str, stash: Stash) -> None:
        self.folder = folder
        self.shown_as = shown_as
        self.stash = stash
        self.sources: dict[str, Source] = {}
        self.environment = _Sandbox(
            loader=jinja2.FunctionLoader(self._load),
            autoescape=True,
            undefined=_Unknown,
            finalize=_printable,
            extensions=[_TagPlaces],
        )
        self.environment.extend(place_tags=self._place_tags)
        self.environment.globals = {name: self.environment.globals[name] for name in ("range", "dict", "namespace")}
        self.environment.filters |= FILTERS
        del self.environment.filters["random"], self.environment.filters["pprint"]
        for name in _LIST_FILTERS:
            self.environment.filters[name] = _over_cells(self.environment.filters[name])
        for name in _NUMERIC_FILTERS:
            self.environment.filters[name] = _for_plain_values(self.environment.filters[name])
        self.environment.allowance = Allowance()
        self.environment.allowance.install(self.environment)

    def render(
        self, name: str, words: Mapping[str, object], rules: Collection[str], figure: Callable[[str], Figure]
    ) -> str:
        """A name that is not one of the template's own, nor one of `words`, is looked up in `rules`."""

        class Names(Context):
            def resolve_or_missing(self, key: str) -> Any:
                found = super().resolve_or_missing(key)
                if found is not missing:
                    return found
                return words[key] if key in words else figure(key) if key in rules else missing

        self.environment.context_class = Names
        self.environment.allowance.start_pass()
        # An imported template keeps what it has worked out, which in a rehearsal is only placeholders.
        for template in self.environment.cache.values() if self.environment.cache is not None else ():
            template._module = None
        try:
            text = self.environment.get_template(name).render()
        except jinja2.TemplateSyntaxError as wrong:
            span = self._line(wrong.name or name, wrong.lineno)
            raise error("E301", f"this template cannot be read: {wrong.message}", span) from None
        except Exception as failure:
            raise self._located(failure, [*words, *rules]) from None
        # A block may be made once and printed many times.
        printed = self.stash.split(text)
        enforce("report_blocks", sum(isinstance(piece, Block) for piece in printed), self._first())
        enforce("report_cells", sum(isinstance(piece, Shown) for piece in printed), self._first())
        return text

    def names(self) -> set[str]:
        """Every variable named in the templates read so far, whether or not that branch has been taken."""
        trees = [self.environment.parse(source.text) for source in self.sources.values()]
        return {node.name for tree in trees for node in tree.find_all(nodes.Name)}

    def place(self) -> Span | None:
        """The line of a template that is now running."""
        frame: FrameType | None = inspect.currentframe()
        while frame is not None:
            if template := frame.f_globals.get("__jinja_template__"):
                return self._line(template.name, template.get_corresponding_lineno(frame.f_lineno))
            frame = frame.f_back
        return None

    def _load(self, name: str) -> tuple[str, str, Callable[[], bool]]:
        if name not in self.sources:
            path = self.folder / name
            inside = self.folder.parent.resolve() / self.folder.name
            if not (path.resolve().is_relative_to(inside) and path.is_file()):
                raise jinja2.TemplateNotFound(name)
            self.sources[name] = read_source(path, f"{self.shown_as}/{name}")
        return self.sources[name].text, self.sources[name].name, lambda: True

    def _line(self, name: str, line: int) -> Span | None:
        source = self.sources.get(name)
        if source is None:
            return None
        starts = [0, *(match.end() for match in re.finditer(r"\r\n|\r|\n", source.text)), len(source.text)]
        line = min(line, len(starts) - 1)
        text = source.text[starts[line - 1] : starts[line]]
        return Span(source, starts[line - 1] + len(text) - len(text.lstrip()), starts[line - 1] + len(text.rstrip()))

    def _first(self) -> Span | None:
        return next((self._line(name, 1) for name in self.sources), None)

    def _place_tags(self, name: str, token: Token) -> str:
        def placed(tag: re.Match[str]) -> str:
            line = token.lineno + token.value.count("\n", 0, tag.start())
            return f'{tag[0]} {PLACE}="{self.stash.token(self._line(name, line))}"'

        return _OPENING_TAG.sub(placed, token.value)

    def _located(self, failure: Exception, words: Iterable[str]) -> RuleError:
        names = {source.name: name for name, source in self.sources.items()}
        frames = [(f.f_code.co_filename, line) for f, line in traceback.walk_tb(failure.__traceback__)]
        span = next((self._line(names[file], line) for file, line in reversed(frames) if file in names), None)
        if isinstance(failure, RecursionError | SyntaxError):
            return error("E309", "the template includes itself, or is nested too deeply to run", span or self._first())
        if isinstance(failure, RuleError):
            marks = [Mark(span, "shown here" if problem.marks else "") for problem in failure.problems if span]
            if not marks or any(mark.span.source.name in names for p in failure.problems for mark in p.marks):
                return failure
            return RuleError(*(replace(p, marks=(*p.marks, m)) for p, m in zip(failure.problems, marks, strict=True)))
        if isinstance(failure, _UnknownName):
            name = failure.args[0]
            return error("E302", f"`{name}` is neither a rule nor a word of the template", span, nearest(name, words))
        if isinstance(failure, jinja2.TemplateNotFound):
            return error("E301", f"there is no template `{failure.name}` in {self.shown_as}", span)
        reason = re.sub(r"^(?:\w+\.)+_?", "", str(failure)) or type(failure).__name__
        return error("E309", f"the template fails here: {reason}", span)


class _TagPlaces(Extension):
    """Gives each tag its line, so that a fault found in the output can be shown in the template."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        place_tags = self.environment.place_tags  # type: ignore[attr-defined]
        for token in stream:
            yield (
                token._replace(value=place_tags(stream.name, token)) if token.type == "data" and stream.name else token
            )


def _printable(value: object) -> object:
    if isinstance(value, list | tuple | dict | Iterator):
        raise error("E304", "a list cannot be printed as it is", hint="write `| listed`, or loop over it")
    if callable(value) and not isinstance(value, jinja2.Undefined):
        raise error("E304", "this is a function, and needs its brackets", hint=_SAME_NAME)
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
