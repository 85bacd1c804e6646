"""CPU time from sending an amendment to the Fund to having its outputs before and after, against a plain run."""

import statistics
import tempfile
import time
from pathlib import Path

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.workbench.bill.drafts import Draft
from ruletrace.workbench.bill.reading import check_draft
from ruletrace.workbench.editing.amendments import Drafting, change_value
from ruletrace.workbench.editing.copies import make_copy
from ruletrace.workbench.editing.forms import Form
from ruletrace.workbench.previewing.jobs import Preview
from ruletrace.workbench.workspace import Workspace


def plain_run(workspace: Workspace, amount: int) -> None:
    program = Program(workspace.pack)
    evaluate(program, program.outputs)


def preview(workspace: Workspace, amount: int) -> None:
    draft = Draft("bill", "Bill")
    fields = {"rule": "primary_threshold_annual", "action": "raise", "amount": str(amount), "from": "6 April 2024"}
    draft.amendments = [change_value(Drafting(Form([*fields.items(), ("source", "s. 1")]), workspace.present, draft))]
    check_draft(draft, workspace.present)
    workspace.drafts.store(draft)
    workspace.drafts.open(draft.name)
    workspace.refresh()
    Preview(workspace.snapshot, None, []).compare()


with tempfile.TemporaryDirectory() as folder:
    make_copy(load_pack("nif"), Path(folder, "mine"))
    workspace, medians = Workspace(Path(folder, "mine")), []
    for job in (plain_run, preview):
        seconds = []
        for amount in range(1040, 1045):
            started = time.process_time()
            job(workspace, amount)
            seconds.append(time.process_time() - started)
        medians.append(statistics.median(seconds))
    print(f"A preview takes {medians[1]:.2f} s, which is {medians[1] / medians[0]:.1f} plain runs.")
