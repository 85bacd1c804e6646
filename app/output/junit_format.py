"""Test outcomes as JUnit XML, which CI servers read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from xml.etree import ElementTree

from ruletrace.evaluator.verification.suite import Outcome, kind_of

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def junit_xml(pack: str, outcomes: Sequence[Outcome]) -> bytes:
    totals = {
        "name": _clean(pack),
        "tests": str(len(outcomes)),
        "failures": str(sum(not outcome.passed for outcome in outcomes)),
        "errors": "0",
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }
    root = ElementTree.Element("testsuites", totals)
    suite = ElementTree.SubElement(root, "testsuite", totals, skipped="0")
    for outcome in outcomes:
        test = outcome.test
        case = ElementTree.SubElement(
            suite,
            "testcase",
            classname=_clean(f"{pack}.{kind_of(test)}s"),
            name=_clean(test.name),
            file=_clean(test.span.source.name),
            line=str(test.span.line),
            time=f"{outcome.seconds:.3f}",
        )
        if account := _clean(outcome.failure):
            ElementTree.SubElement(case, "failure", message=account.partition("\n")[0]).text = account
        if outcome.warnings:
            ElementTree.SubElement(case, "system-err").text = _clean("\n\n".join(map(str, outcome.warnings)))
    ElementTree.indent(root)
    written: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return written + b"\n"


def _clean(text: str) -> str:
    return _NOT_XML.sub("\ufffd", text)
