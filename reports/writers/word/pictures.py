"""Charts as bitmaps, which every version of Word can show."""

from __future__ import annotations

import json
from collections.abc import Sequence

from ruletrace.graph.support.diagnostics import error
from ruletrace.reports.charts.draw.plot import Drawing
from ruletrace.reports.writers.pdf import font_folder

_DOTS_PER_INCH = 200
_PAGES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for (svg, width) in json(bytes(sys.inputs.charts)) { page(image(bytes(svg), format: "svg", width: width * 1pt)) }"""


def bitmaps(drawings: Sequence[Drawing]) -> list[bytes]:
    """Each as a PNG, drawn with the fonts that come with ruletrace so that it is the same on any machine."""
    import typst

    if not drawings:
        return []
    charts = json.dumps([(drawing.svg(), drawing.width) for drawing in drawings])
    try:
        pages = typst.compile(  # type: ignore[call-overload]
            _PAGES,
            format="png",
            ppi=_DOTS_PER_INCH,
            font_paths=[font_folder()],
            ignore_system_fonts=True,
            sys_inputs={"charts": charts},
        )
    except typst.TypstError as failure:
        raise error("E310", f"the charts cannot be drawn: {failure}") from None
    return list(pages) if isinstance(pages, list) else [pages]
