"""An amended table is saved whole, so it must be made again when an amendment beneath it changes."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import CallError, RuleError
from ruletrace.workbench.bill.drafts import Draft
from ruletrace.workbench.bill.reading import program_under
from ruletrace.workbench.editing.amendments import Drafting
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.editing.tables import edit_table


def beneath_table(draft: Draft, law: Program, rule: str) -> Program:
    """New figures go beneath the draft's other changes to that rule, such as a rise."""
    kept = [each for each in draft.amendments if each.rule != rule or not each.changes or each.kind == "table"]
    return program_under(replace(draft, amendments=kept), law)


def restacked(draft: Draft, law: Program, rule: str) -> Draft:
    """Each amendment to that table keeps its own cells, and takes the rest from what now lies beneath it."""
    amendments = list(draft.amendments)
    for place, old in enumerate(amendments):
        if old.kind == "table" and old.rule == rule:
            earlier = replace(draft, amendments=amendments[:place])
            # One that no longer fits stays as it is, for the draft's page to report.
            with suppress(RuleError, CallError):
                drafting = Drafting(Form(old.fields), beneath_table(earlier, law, rule), earlier)
                made = edit_table(drafting, must_differ=False)
                amendments[place] = replace(old, summaries=made.summaries, clauses=made.clauses)
    return replace(draft, amendments=amendments)
