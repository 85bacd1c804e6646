"""Moved to graph/wording."""

from ruletrace.graph.wording.rule_text import one_line, written_as_percentage
from ruletrace.graph.wording.titles import title_of

__all__ = ["one_line", "title_of", "written_as_percentage"]
