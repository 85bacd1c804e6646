"""A pack's report under one set of options, ready to be written in any format."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ruletrace.graph.input_files import files_read
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.folders import TEMPLATE
from ruletrace.graph.support.diagnostics import Problem, RuleError, counted
from ruletrace.graph.syntax.contents import Pack
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.wording.titles import capitalised, long_date
from ruletrace.reports.appendices.comparisons import Comparisons
from ruletrace.reports.appendices.registers import Registers
from ruletrace.reports.document.parts import Cover, Document, RuleLink
from ruletrace.reports.figures import Shown
from ruletrace.reports.figures.runs import OWN, Runs
from ruletrace.reports.templates.citations import with_links
from ruletrace.reports.templates.folder import Templates
from ruletrace.reports.templates.outputs import outputs_report
from ruletrace.reports.templates.vocabulary import Generated, Vocabulary
from ruletrace.reports.text.markup import Element, descend, read_markup
from ruletrace.reports.trails.embedding import MOST_CELLS, Trails
from ruletrace.reports.trails.reliance import Reliance
from ruletrace.reports.trails.statuses import MARKS
from ruletrace.reports.writers.html import html_of

_APPENDICES = {"reconciliation": "Published figures and ours", "registers": "Registers"}

# Gives markup, as a template does.
Author = Callable[[Vocabulary], str]


class Report:
    def __init__(
        self,
        pack: Pack,
        options: Options,
        most_cells: int | None = None,
        opening: Author | None = None,
        author: Author | None = None,
    ) -> None:
        """`opening` writes what is to stand before the first chapter. `author` takes the place of the template."""
        self.most_cells = most_cells
        self.runs = runs = Runs(pack, options)
        self._templates = Templates(pack.namespace, runs.stash, runs.scope)
        self._comparisons = Comparisons(runs)
        if author:
            self._comparisons.entries.clear()
        cover, written = self._written(author or (self._template if self._templates.has(TEMPLATE) else outputs_report))
        if opening:
            written = [*self._written(opening)[1], *written]
        body = list(self._filled(self._with_appendices(written), "reconciliation"))
        nodes = list(_nodes(body))
        shown = [node for node in nodes if isinstance(node, Shown)]
        linked = [runs.figure(node.name).sheet for node in nodes if isinstance(node, RuleLink)]
        reliance = Reliance(runs, (each.figure.sheet for each in shown), linked)
        prose = [block for block in body if isinstance(block, Element)]
        in_text = dict.fromkeys(node for node in _nodes(prose) if isinstance(node, Shown))
        others = [each for each in shown if each not in in_text]
        self.trails = Trails(runs, list(in_text), others, reliance, MOST_CELLS if most_cells is None else most_cells)
        self.trails.note_verdicts(self._comparisons.verdicts())
        needed = {node.figure.sheet.name for node in _nodes(written) if isinstance(node, Shown)}
        needed |= {name for card in self.trails.cards for name in card.uses}
        self._warnings = [*self.trails.warnings(), *runs.warnings()]
        unneeded = self._comparisons.published_rules() - needed
        self._registers = Registers(reliance, self.trails.cards, unneeded, self._warnings)
        self.document = Document(
            replace(cover, facts=[*self._facts(), *self._key(shown)]), list(self._filled(body, "registers"))
        )

    def _template(self, vocabulary: Vocabulary) -> str:
        return self._templates.render(TEMPLATE, vocabulary.words(), self.runs.rules, self.runs.figure)

    def _written(self, author: Author) -> tuple[Cover, list[object]]:
        """Repeats the author's pass until one asks for no value that is not yet known."""
        runs, templates = self.runs, self._templates
        while True:
            vocabulary = Vocabulary(runs, self._comparisons, templates.place)
            self._comparisons.ask()
            try:
                text = author(vocabulary)
                if not runs.rehearsing:
                    return vocabulary.front, with_links(read_markup(text, runs.stash).children, vocabulary.cited)
            except RuleError as failure:
                # Placeholders can cause any failure but a template that cannot be read.
                if not runs.rehearsing or failure.problems[0].code == "E301":
                    raise
            runs.catch_up(sorted(templates.names()))

    def _with_appendices(self, written: list[object]) -> Iterator[object]:
        yield from written
        nodes = list(_nodes(written))
        placed = {node.kind for node in nodes if isinstance(node, Generated) and not node.names}
        taken = {getattr(node, "id", "") for node in nodes}
        for kind, title in _APPENDICES.items():
            if kind not in placed and (kind == "registers" or self._comparisons.entries):
                yield Element("h1", [title], id="" if kind in taken else kind, kind="appendix")
                yield Generated(kind)

    def _filled(self, body: Iterable[object], kind: str) -> Iterator[object]:
        for block in body:
            if isinstance(block, Element) and block.tag == "aside":
                yield replace(block, children=list(self._filled(block.children, kind)))
            elif not (isinstance(block, Generated) and block.kind == kind):
                yield block
            elif kind == "registers":
                yield from self._registers.blocks(trails_are_whole=self.trails.are_whole)
            else:
                yield from self._comparisons.blocks(block.names)

    def _facts(self) -> list[tuple[str, str]]:
        runs, program, options = self.runs, self.runs.program, self.runs.options
        facts = [("Rules", f"{runs.pack.title} ({runs.pack.name})" if runs.pack.title else runs.pack.name)]
        facts += [("Bill", bill.title) for bill in program.bills]
        if program.world.clauses is not None:
            facts.append(("Clauses in force", f"{program.world.clauses} of {len(program.bills.clauses)}"))
        if runs.scenario:
            title = program.scenario.title
            facts.append(("Scenario", runs.scenario if title == runs.scenario else f"{title} ({runs.scenario})"))
        facts += [("Set for this run", f"{name} = {value}") for name, value in runs.settings]
        if program.law_as_of:
            facts.append(("Law as of", long_date(program.law_as_of)))
        if runs.paths:
            facts.append(("Simulation", f"{counted(len(runs.paths), 'path')}, seed {program.seed}"))
        if options.records is not None:
            facts.append(("Records", Path(options.records).name))
        if options.data_folder:
            facts.append(("Data", "Files supplied for this run, which its receipt lists"))
        return facts

    def _key(self, shown: Iterable[Shown]) -> Iterator[tuple[str, str]]:
        used = {mark for each in shown for mark in self.trails.marks(each.figure)}
        yield from ((f"A figure marked {mark}", capitalised(MARKS[mark][1])) for mark in MARKS if mark in used)

    def warnings(self) -> list[Problem]:
        return self._warnings

    def html(self) -> str:
        return html_of(self.document, self.trails)

    def pdf(self) -> bytes:
        from ruletrace.reports.writers.pdf import pdf_of

        return pdf_of(self.document, self.trails)

    def docx(self) -> bytes:
        from ruletrace.reports.writers.word.writer import docx_of

        return docx_of(self.document, self.trails.cards, self.trails.marks)

    def rule_names(self) -> list[str]:
        """The pack's outputs, and each rule that the report shows from its own run."""
        sheets = (shown.figure.sheet for shown in self.document.figures)
        shown = [sheet.name for sheet in sheets if sheet.variant == OWN and sheet.name != LAW_DATE]
        return list(dict.fromkeys([*self.runs.program.outputs, *shown]))

    def input_files(self) -> dict[str, Path]:
        """Every file that the report was made from, by a name that is the same on any machine."""
        runs = self.runs
        paths = [source.path for source in self._templates.sources.values() if source.path]
        paths += [path for program in runs.programs.values() for path in files_read(program)]
        files: dict[str, Path] = {}
        for path in dict.fromkeys(path.resolve() for path in dict.fromkeys(paths)):
            name = runs.file_name(path)
            while name in files:
                name += "'"
            files[name] = path
        return files


def _nodes(body: Iterable[object]) -> Iterator[object]:
    return (node for block in body for node in descend(block))
