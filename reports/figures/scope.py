"""What a name means in a template, which is what it means in the pack that holds the template."""

from __future__ import annotations

from collections.abc import Callable

from ruletrace.graph.packs.names import Names, Wanted
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import Problems, Source, Span, error
from ruletrace.graph.syntax.contents import Namespace


class TemplateScope:
    def __init__(self, program: Program) -> None:
        self._program = program
        # The pack that holds the template now running, if one is.
        self.running: Callable[[], Namespace | None] = lambda: None

    @property
    def _home(self) -> Namespace:
        return self.running() or self._program.pack.namespace

    def _names(self, problems: Problems) -> Names:
        """The top pack's templates also see what the run's bills and scenario define."""
        home, program = self._home, self._program
        return Names(program.namespace if home is program.pack.namespace else home, problems)

    def key(self, written: str, wanted: Wanted = "rule") -> str:
        found = Problems()
        key = self._names(found).key(written, Span(Source(written)), wanted)
        for problem in found.errors:
            raise error("E302", problem.message, hint=problem.hint)
        self._program.warnings += [problem for problem in found if problem not in self._program.warnings]
        return key

    def has(self, written: str) -> bool:
        key = self._names(Problems()).key(written, Span(Source(written)), "rule or dimension")
        return key in self._program.rules or key in self._program.dimensions

    def is_pack(self, name: str) -> bool:
        return any(name == each for each, _ in self._names(Problems()).packs())

    def scenario(self, name: str) -> str:
        return self._home.scenarios.get(name, name)
