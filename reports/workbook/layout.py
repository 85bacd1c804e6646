"""Gives every cell its sheet and address, and every row its labels."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from xlsxwriter.utility import xl_col_to_name

from ruletrace.evaluator.audit.provenance.stated_values import BASES_BY_DOUBT
from ruletrace.graph.ir.nodes import Instance
from ruletrace.graph.linking.bills import clauses_text
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.syntax.parameters import written_name
from ruletrace.graph.values.dimensions import LAW_FROM, Dimension
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.graph.wording.titles import capitalised
from ruletrace.reports.workbook.book import Block, Book, Slot, time_across

INPUTS, MODEL, VARIANTS = "Inputs", "Model", "Variants"
LABELS = ("Rule", "Title", "For", "Unit")
NOTES = ("Basis", "Source", "As written", "File")
FIRST_ROW = 3
_MOST_ROWS = 1_048_576
# With more periods than this, the sources come before the figures, where they can be found.
_MOST_BEFORE_NOTES = 12


@dataclass(frozen=True)
class Columns:
    """`value` is for whatever does not vary over time, and the periods follow it."""

    value: int
    notes: int
    periods: int

    @classmethod
    def of(cls, program: Program) -> Columns:
        periods = len(time) if (time := time_across(program)) else 0
        if periods <= _MOST_BEFORE_NOTES:
            return cls(len(LABELS), len(LABELS) + 1 + periods, periods)
        return cls(len(LABELS) + len(NOTES), len(LABELS), periods)


@dataclass
class Row:
    """A heading if it has no block. `slots` are by column."""

    block: Block | None
    text: str
    is_first: bool = False
    slots: dict[int, Slot] = field(default_factory=dict)


def lay_out(program: Program, book: Book) -> dict[str, list[Row]]:
    columns = Columns.of(program)
    order = {name: place for place, name in enumerate(program.rules)}
    files = {name: place for place, name in enumerate(dict.fromkeys(_files_in_order(program)))}
    sheets: dict[str, list[tuple[tuple[object, ...], str, Block]]] = {INPUTS: [], MODEL: [], VARIANTS: []}
    for block in book.blocks.values():
        file = block.rule.span.source.name
        place = (files.get(file, len(files)), file, order.get(block.rule.name, 0))
        if block.instance is None:
            rank = BASES_BY_DOUBT.index(block.basis)
            key: tuple[object, ...] = (rank, *place, block.span.start if block.span else 0)
            sheets[INPUTS].append((key, f"Basis: {block.basis or 'not stated'}", block))
        else:
            world = world_text(program, block.instance)
            key = (world, *place, block.instance.digest, block.role != "rule")
            sheets[VARIANTS if world else MODEL].append((key, capitalised(world) or file, block))
    found: dict[str, list[Row]] = {}
    for sheet, blocks in sheets.items():
        rows = found[sheet] = []
        for heading, group in groupby(sorted(blocks, key=lambda entry: entry[0]), key=lambda entry: entry[1]):
            rows.append(Row(None, heading))
            rows += [row for _, _, block in group for row in rows_of(block, columns)]
        if FIRST_ROW + len(rows) > _MOST_ROWS:  # XlsxWriter would drop the rest without a word.
            raise error("E310", f"the workbook cannot be laid out: {sheet} needs more rows than a sheet has")
        for number, row in enumerate(rows, FIRST_ROW + 1):
            for column, slot in row.slots.items():
                slot.sheet, slot.address = sheet, f"{xl_col_to_name(column)}{number}"
    return found


def _files_in_order(program: Program) -> Iterator[str]:
    """The pack's own files come before those of the packs that it uses."""
    for rule in sorted(program.rules.values(), key=lambda rule: rule.pack != program.pack.name):
        yield rule.span.source.name


def rows_of(block: Block, columns: Columns) -> Iterator[Row]:
    down = [axis for axis, dimension in enumerate(block.dimensions) if dimension.name != block.across]
    across = next((axis for axis in range(len(block.dimensions)) if axis not in down), None)
    lines: defaultdict[tuple[int, ...], dict[int, Slot]] = defaultdict(dict)
    for index, slot in block.slots.items():
        lines[tuple(index[axis] for axis in down)][columns.value + (0 if across is None else 1 + index[across])] = slot
    circumstance = [block.remark] if block.role == "input" else [what_if_text(block.instance)]
    for count, line in enumerate(sorted(lines)):
        at = [coordinate_text(block.dimensions[axis], place) for axis, place in zip(down, line, strict=True)]
        yield Row(block, ", ".join(filter(None, [*at, *circumstance])), not count, lines[line])


def coordinate_text(dimension: Dimension, position: int) -> str:
    label = dimension.label(position)
    if dimension.name.startswith(LAW_FROM):
        return f"{LAW_FROM}{label}"
    return str(label) if dimension.kind == "labels" else f"{dimension.declared_name} {label}"


def what_if_text(instance: Instance | None) -> str:
    if instance is None:
        return ""
    if instance.given_at and instance.given_by:
        return f"as given in {instance.given_by.rule.name}"
    bound = [(name, binding.node.detail) for name, binding in instance.context.bindings.items() if binding.node]
    texts = [
        f"{written_name(name)} = {one_line(given.given_at)}"
        for name, given in bound
        if given.given_at and not (name == LAW_DATE and given.node.args[0].op == "coordinate")
    ]
    return f"if {' and '.join(texts)}" if texts else ""


def world_text(program: Program, instance: Instance) -> str:
    """Empty for the run's own scenario and law."""
    world, usual = instance.context.world, program.world
    parts = [f"under the scenario {world.scenario}"] if world.scenario != usual.scenario else []
    parts += (
        [f"without {', '.join(sorted(world.without)) or 'leaving out any Act'}"]
        if world.without != usual.without
        else []
    )
    if world.clauses != usual.clauses:
        parts.append(clauses_text(len(program.bills.clauses) if world.clauses is None else world.clauses))
    return ", ".join(parts + ([f"law as of {world.law_as_of}"] if world.law_as_of != usual.law_as_of else []))
