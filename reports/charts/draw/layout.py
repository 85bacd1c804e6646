"""Fits one set of axes, with its labels and a legend beneath, into a figure at 72 dots to the inch.

Matplotlib's constrained layout gives the same places, but always measures every label twice.
"""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.legend import Legend
from matplotlib.transforms import Bbox

_PAD = 3.0
# The room at the left, bottom, right and top that most charts need, in points.
_USUAL_MARGINS = (48.0, 22.0, _PAD, _PAD)
# A label inside the axes moves with them, so labels are measured again if a side changes by more than this share.
_SLIGHT = 0.1
_SMALLEST_SIDE = 20.0


def fit(axes: Axes, legend: Legend | None, renderer: RendererBase) -> None:
    whole = axes.figure.bbox
    floor = legend.get_window_extent(renderer).height + 2 * _PAD if legend else 0.0

    def place(left: float, bottom: float, right: float, top: float) -> Bbox:
        box = Bbox.from_extents(left, floor + bottom, whole.width - right, whole.height - top)
        # Overlong labels leave the axes where they were, and show for themselves.
        if min(box.width, box.height) > _SMALLEST_SIDE:
            axes.set_position(box.transformed(axes.figure.transSubfigure.inverted()))
        return axes.bbox.frozen()

    inner = place(*_USUAL_MARGINS)
    for _ in range(2):
        outer, before = axes.get_tightbbox(renderer, for_layout_only=True) or inner, inner
        overhangs = inner.x0 - outer.x0, inner.y0 - outer.y0, outer.x1 - inner.x1, outer.y1 - inner.y1
        inner = place(*(each + _PAD for each in overhangs))
        if max(abs(inner.width / before.width - 1), abs(inner.height / before.height - 1)) < _SLIGHT:
            break
