"""The model as a workbook of live formulas, which a spreadsheet program can check without the engine."""

from ruletrace.reports.workbook.writer import write_workbook

__all__ = ["write_workbook"]
