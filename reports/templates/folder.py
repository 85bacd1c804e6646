"""A pack's folder of templates: reading and running them, with every failure located in its file."""

from __future__ import annotations

import inspect
import re
import traceback
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from types import FrameType
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.compiler import Frame
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.runtime import Context
from jinja2.utils import missing

from ruletrace.graph.limits import enforce, exceeded, limit
from ruletrace.graph.packs.folders import REPORTS
from ruletrace.graph.packs.names import reporters
from ruletrace.graph.packs.packs import shown_path
from ruletrace.graph.support.diagnostics import Mark, RuleError, Source, Span, error, nearest
from ruletrace.graph.syntax.contents import Namespace
from ruletrace.graph.syntax.yaml_tree import read_source
from ruletrace.reports.figures import Figure, Shown
from ruletrace.reports.figures.scope import TemplateScope
from ruletrace.reports.templates.allowance import CountingGenerator
from ruletrace.reports.templates.sandbox import PackWord, Sandbox, UnknownName, Word
from ruletrace.reports.text.markup import PLACE, Block, Stash, descend

_OPENING_TAG = re.compile(r"<[A-Za-z][A-Za-z0-9]*(?=[\s/>])")


class Templates:
    """A pack's templates, and those that it inherits. `sources` holds the ones that have been read."""

    def __init__(self, pack: Namespace, stash: Stash, scope: TemplateScope) -> None:
        self._folders = {each: each.folder / REPORTS for each in reporters(pack) if each.folder}
        self.shown_as = " or ".join(map(shown_path, self._folders.values()))
        self.stash, self._scope = stash, scope
        self.sources: dict[str, Source] = {}
        self._homes: dict[str, Namespace] = {}
        if pack.report:
            scope.running = self._running_home
        self.environment = Sandbox(jinja2.FunctionLoader(self._load), _TagPlaces)
        self._names: set[str] = set()
        self.environment.extend(place_tags=self._place_tags, note_name=self._names.add)
        self.environment.code_generator_class = _NotingNames

    def render(
        self, name: str, words: Mapping[str, object], rules: Collection[str], figure: Callable[[str], Figure]
    ) -> str:
        """A name that is not one of the template's own, nor one of `words`, is looked up in `rules`."""
        scope = self._scope

        class Names(Context):
            def resolve_or_missing(self, key: str) -> Any:
                found = super().resolve_or_missing(key)
                if found is not missing:
                    return found
                if key in words:
                    return Word(word) if callable(word := words[key]) else word
                try:
                    rule = scope.key(key)
                except RuleError as ambiguous:
                    # A template looks up all its names as it starts, even one that it goes on to set.
                    return self.environment.undefined(hint=ambiguous.problems[0].message)
                if rule in rules:
                    return figure(rule)
                return PackWord(key, lambda written: figure(scope.key(written))) if scope.is_pack(key) else missing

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
        printed, most_text = self.stash.split(text), limit("report_text")
        enforce("report_blocks", sum(isinstance(piece, Block) for piece in printed), self._first())
        enforce("report_cells", sum(isinstance(piece, Shown) for piece in printed), self._first())
        written = 0
        for node in (node for piece in printed for node in descend(piece)):
            written += len(node) if isinstance(node, str) else 1
            if written > most_text:
                raise exceeded("report_text", self._first())
        return text

    def names(self) -> set[str]:
        """Every variable named in the templates read so far, whether or not that branch has been taken."""
        return self._names

    def has(self, name: str) -> bool:
        return any((folder / name).exists() for folder in self._folders.values())

    def place(self) -> Span | None:
        """The line of a template that is now running."""
        template, line = _running()
        return self._line(template.name or "", template.get_corresponding_lineno(line)) if template else None

    def _running_home(self) -> Namespace | None:
        template, _ = _running()
        return self._homes.get(template.name or "") if template else None

    def _load(self, name: str) -> tuple[str, str, Callable[[], bool]]:
        if name not in self.sources:
            self._homes[name], path = self._find(name)
            self.sources[name] = read_source(path, shown_path(path))
        return self.sources[name].text, self.sources[name].name, lambda: True

    def _find(self, name: str) -> tuple[Namespace, Path]:
        """The nearest pack's. `nif/summary.html.j2` asks for an inherited one, even if it has been replaced."""
        qualifier, _, rest = name.partition("/")
        homes = list(self._folders)
        start = next((at for at, home in enumerate(homes) if at and home.name == qualifier), len(homes))
        for home, wanted in (*((home, name) for home in homes), *((home, rest) for home in homes[start:])):
            folder = self._folders[home]
            inside, path = folder.parent.resolve() / folder.name, folder / wanted
            # Merely to resolve an address such as //host/share makes Windows call that host.
            if not PureWindowsPath(wanted).anchor and path.resolve().is_relative_to(inside) and path.is_file():
                return home, path
        raise jinja2.TemplateNotFound(name)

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
        if isinstance(failure, UnknownName):
            name = failure.args[0]
            return error("E302", f"`{name}` is neither a rule nor a word of the template", span, nearest(name, words))
        if isinstance(failure, jinja2.TemplateNotFound):
            return error("E301", f"there is no template `{failure.name}` in {self.shown_as}", span)
        reason = re.sub(r"^(?:\w+\.)+_?", "", str(failure)) or type(failure).__name__
        return error("E309", f"the template fails here: {reason}", span)


def _running() -> tuple[jinja2.Template | None, int]:
    """The innermost template that is running, and the line of its Python."""
    frame: FrameType | None = inspect.currentframe()
    while frame is not None:
        if template := frame.f_globals.get("__jinja_template__"):
            return template, frame.f_lineno
        frame = frame.f_back
    return None, 0


class _NotingNames(CountingGenerator):
    def visit_Name(self, node: nodes.Name, frame: Frame) -> None:
        self.environment.note_name(node.name)  # type: ignore[attr-defined]
        super().visit_Name(node, frame)


class _TagPlaces(Extension):
    """Gives each tag its line, so that a fault found in the output can be shown in the template."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        place_tags = self.environment.place_tags  # type: ignore[attr-defined]
        for token in stream:
            yield (
                token._replace(value=place_tags(stream.name, token)) if token.type == "data" and stream.name else token
            )
