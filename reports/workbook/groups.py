"""Functions of groups as formulas. Each lays its keys and terms in working columns, which all its groups share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import TYPE_CHECKING, assert_never

from ruletrace.evaluator.exact.values import Trouble, Value
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import NO_LINK, AccumulateNode, FollowNode, GroupNode, LinkNode, Node, RankNode
from ruletrace.graph.support.trampoline import Task
from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.workbook.book import first_of, range_of
from ruletrace.reports.workbook.terms import ATOM, ERRORS, ONE, SUM, Term, common, converted, lacking

if TYPE_CHECKING:
    from ruletrace.reports.workbook.translation import Translator

GroupsNode = GroupNode | RankNode | LinkNode | FollowNode | AccumulateNode
# The group of a cell that is in none, or that `where` leaves out.
_NO_GROUP = -1
_REDUCTIONS = {
    "sum": "SUMIF({groups},{group},{terms})",
    "mean": "IF(COUNTIF({groups},{group})=0,NA(),SUMIF({groups},{group},{terms})/COUNTIF({groups},{group}))",
    "minimum": "IF(COUNTIF({groups},{group})=0,NA(),SUMPRODUCT(MIN({own}+{others}*MAX({terms}))))",
    "maximum": "IF(COUNTIF({groups},{group})=0,NA(),SUMPRODUCT(MAX({own}+{others}*MIN({terms}))))",
    "any": "SUMIF({groups},{group},{terms})>0",
    "all": "SUMIF({groups},{group},{terms})=COUNTIF({groups},{group})",
}
_Held = tuple[Term, Callable[[], Value | str]]


class GroupFormulas:
    def __init__(self, translator: Translator) -> None:
        self.translator, self.placer, self.exact = translator, translator.placer, translator.exact
        self._columns: dict[object, Term] = {}
        self._lacking: dict[object, bool] = {}

    def term(self, node: GroupsNode, at: At) -> Task[Term]:
        extent = self.translator.extent
        over = (node.detail.along,) if node.op == "follow" or node.op == "accumulate" else node.detail.over
        if cut := next(filter(extent.is_sampled, over), None):
            return self._pasted(node, at, f"taken over all {extent.lengths[cut]:,} values of {cut}")
        if extent.size(frozenset(over)) > extent.largest:
            return self._pasted(node, at, "too many terms to lay out")
        match node.op:
            case "group":
                return (yield from self._group(node, at))
            case "rank":
                return (yield from self._rank(node, at))
            case "link":
                return (yield from self._link(node, at))
            case "follow" | "accumulate":
                return (yield from self._linked(node, at))
            case _:
                assert_never(node)

    def _pasted(self, node: GroupsNode, at: At, reason: str) -> Term:
        return self.placer.pasted(node, at, reason, self._kind_of(node))

    def _kind_of(self, node: GroupsNode) -> str:
        if node.op == "rank":
            return "boolean" if node.detail.function == "percentile" else "number"
        # A step that lowering made inside a function need not have the function's kind.
        is_whole = node.op == "follow" or (node.op == "group" and node.args[0].op != "position")
        part = self.translator.program.findings_at(node).parts.get(node.origin) if node.origin and is_whole else None
        return part.kind if part and part.kind in ("label", "date", "boolean") else "number"

    def _column(
        self, node: GroupNode | RankNode | LinkNode, at: At, remark: str, read: Callable[[At], Task[_Held]]
    ) -> Task[Term]:
        """A range with a cell for each position that the node reads along."""
        program, over = self.translator.program, node.detail.over
        spread = node.args[0].dims.union(*(arg.dims for arg in node.args[: 3 if node.op == "group" else None]))
        outer = [name for name in program.all_dimensions if name in spread and name not in over]
        key = (node, remark, *[at[name] for name in outer])
        if key not in self._columns:
            cells, held = [{**at, **each} for each in self.translator.extent.positions(over)], list[_Held]()
            for cell in cells:
                held.append((yield read(cell)))
            kind, scale = common([term for term, _ in held])
            written = one_line(node.origin) if node.origin else "the formula"
            block = self.placer.block((remark, node), node, "working", f"{remark} in {written}", [*outer, *over], scale)
            block.across = None if block.across in over else block.across
            stored = [
                self.placer.store(block, cell, converted(term, kind, block.scale), value)
                for cell, (term, value) in zip(cells, held, strict=True)
            ]
            text = range_of([self.placer.slot_of[each.text] for each in stored])
            self._columns[key] = Term(text, kind, scale=block.scale, may_lack=any(each.may_lack for each in stored))
        return self._columns[key]

    def _own_group(self, node: GroupNode | RankNode, cell: At) -> Task[_Held]:
        counts: Term = yield self.translator.term(node.args[1], cell)
        key: Term = yield self.translator.term(node.args[2], cell)
        text = f"IF(ISNA({key}),{_NO_GROUP},{key})" if key.may_lack else key.text
        text = text if counts.known else f"IF({counts},{text},{_NO_GROUP})"
        return Term(text, may_lack=counts.may_lack), partial(self._group_value, node, cell)

    def _group_value(self, node: GroupNode | RankNode, cell: At) -> Value:
        counts = self.exact.value(node.args[1], cell)
        if isinstance(counts, Trouble):
            return counts
        key = self.exact.value(node.args[2], cell) if counts else Fraction(_NO_GROUP)
        return Fraction(_NO_GROUP) if isinstance(key, Trouble) and key.state == NOT_APPLICABLE else key

    def _number(self, arg: Node, cell: At) -> Task[_Held]:
        term: Term = yield self.translator.term(arg, cell)
        term = converted(term, "number") if term.kind in ("boolean", "") else term
        return term, partial(self.exact.value, arg, cell)

    def _group(self, node: GroupNode, at: At) -> Task[Term]:
        function = node.detail.function
        if function not in _REDUCTIONS:
            return self._pasted(node, at, f"a {function} for each group, which no portable formula gives")
        groups = yield from self._column(node, at, "group", partial(self._own_group, node))
        terms = yield from self._column(node, at, "term", partial(self._number, node.args[0]))
        if function in ("minimum", "maximum") and self._any_lacks(node.args[0], at, node.detail.over):
            return self._pasted(node, at, "some terms have no value, which would spoil every group's formula")
        group = at[node.detail.into]
        own, others = f"({groups}={group})*{terms}", f"({groups}<>{group})"
        text = _REDUCTIONS[function].format(groups=groups, group=group, terms=terms, own=own, others=others)
        # These functions skip an error among the groups, so SUM is there to pass one on.
        text = f"IF(ISERROR(SUM({groups})),SUM({groups}),{text})"
        may_lack = groups.may_lack or terms.may_lack or function in ("mean", "minimum", "maximum")
        if function in ("any", "all"):
            return Term(text, "boolean", may_lack=may_lack)
        return Term(text, terms.kind or "number", scale=terms.scale, may_lack=may_lack)

    def _counted(self, node: RankNode, arg: Node, cell: At) -> Task[_Held]:
        """Zero where the cell is in no group, since SUMPRODUCT would pass on an error there."""
        (term, value), (group, group_value) = (yield self._number(arg, cell)), (yield self._own_group(node, cell))
        if (yield self.translator.term(node.args[1], cell)).known and node.args[2].op == "constant":
            return term, value
        term = replace(term, text=f"IF({group}<0,0,{term})", level=ATOM, known=None, literal=False, state=0)
        return term, lambda: Fraction(0) if group_value() == _NO_GROUP else value()

    def _rank(self, node: RankNode, at: At) -> Task[Term]:
        groups = yield from self._column(node, at, "group", partial(self._own_group, node))
        values = yield from self._column(node, at, "value", partial(self._counted, node, node.args[0]))
        weights = yield from self._column(node, at, "weight", partial(self._counted, node, node.args[3]))
        own, value = (self._cell_of(node, remark, at) for remark in ("group", "value"))
        scale = converted((yield self.translator.term(node.args[4], at)), "number")
        sign = "<" if node.detail.function == "quantile_group" else "<="
        total = f"SUMIF({groups},{own},{weights})"
        # Rounding keeps the last bits of a float from parting equal values, or from missing a boundary.
        share = f"SUMPRODUCT(({groups}={own})*(ROUND({values},9){sign}ROUND({value},9))*{weights})/{total}"
        if node.detail.function == "percentile":
            text, kind = f"ROUND({share},12)>={scale:2}", "boolean"
        else:
            text, kind = f"MIN(INT(ROUND({scale:3}*{share},12))+1,{scale})", "number"
        return Term(f"IF({own}<0,NA(),IF({total}=0,NA(),{text}))", kind, may_lack=True)

    def _cell_of(self, node: Node, remark: str, at: At) -> str:
        block = self.placer.book.blocks[remark, node]
        return block.slots[tuple(at[dimension.name] for dimension in block.dimensions)].mark

    def _key(self, arg: Node, cell: At) -> Task[_Held]:
        term: Term = yield self.translator.term(arg, cell)
        return term, partial(self.exact.value, arg, cell)

    def _link(self, node: LinkNode, at: At) -> Task[Term]:
        remarks, matches = [f"key {number}" for number in range(1, len(node.args) + 1)], []
        for remark, arg in zip(remarks, node.args, strict=True):
            keys = yield from self._column(node, at, remark, partial(self._key, arg))
            if keys.may_lack and self._any_lacks(arg, at, node.detail.over):
                return self._pasted(node, at, "some of its keys are none")
            own = self._cell_of(node, remark, at)
            # `=` takes no notice of capitals.
            matches.append(f"EXACT({keys},{own})" if keys.kind == "label" else f"({keys}={own})")
        here, count = at[node.detail.along], self.translator.extent.lengths[node.detail.along]
        places, same = f"(ROW({keys})-ROW({first_of(keys.text)}))", "*".join(matches)
        text = {
            "previous": f"SUMPRODUCT(MAX({same}*({places}<{here})*({places}+1)))-1",
            "last": f"SUMPRODUCT(MAX({same}*{places}))",
            "next": f"MOD({count + 1}-SUMPRODUCT(MAX({same}*({places}>{here})*({count}-{places}))),{count + 1})-1",
            "first": f"{count}-SUMPRODUCT(MAX({same}*({count}-{places})))",
        }[node.detail.to]
        return self.placer.shortened(node, at, Term(text, level=SUM))

    def _any_lacks(self, arg: Node, at: At, over: Sequence[str]) -> bool:
        key = (arg, *[at[name] for name in arg.dims if name not in over])
        if key not in self._lacking:
            values = (self.exact.value(arg, cell) for cell in self.exact.positions(over, at))
            self._lacking[key] = any(isinstance(value, Trouble) for value in values)
        return self._lacking[key]

    def _linked(self, node: FollowNode | AccumulateNode, at: At) -> Task[Term]:
        """A formula that searched for its neighbour would be circular. This one fails if the neighbour is another."""
        link: Term = yield self.translator.term(node.args[1], at)
        position = self.exact.value(node.args[1], at)
        if isinstance(position, Trouble) or (node.op == "follow" and position == NO_LINK):
            return replace(
                lacking(position.state if isinstance(position, Trouble) else FAULT), kind=self._kind_of(node)
            )
        neighbour = {**at, node.detail.along: int(position)}
        found: Term = yield self.translator.term(node.args[0], neighbour if node.op == "follow" else at)
        if found.state:
            return found
        if node.op == "accumulate":
            scale = found.scale if node.detail.function == "sum" else ONE
            found = converted(found, "number", scale)
            if position != NO_LINK:
                before = converted((yield self.translator.term(node, neighbour)), "number", scale)
                text = f"{before:3}{'+' if node.detail.function == 'sum' else '*'}{found:3}"
                found = Term(text, scale=scale, may_lack=before.may_lack or found.may_lack)
        text = f"IF({link:2}={int(position)},{found},{ERRORS[FAULT]})"
        found = Term(text, found.kind, scale=found.scale, may_lack=found.may_lack)
        return self.placer.shortened(node, at, found, 0) if node.op == "accumulate" else found
