"""Matplotlib's SVG back end, measuring each text once for all the charts of a report."""

from __future__ import annotations

import io
from functools import lru_cache
from typing import Any

from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path


@lru_cache(maxsize=4096)
def _measured(text: str, font: FontProperties, is_maths: Any) -> tuple[float, float, float]:
    return text_to_path.get_text_width_height_descent(text, font, is_maths)


class _Renderer(RendererSVG):
    def get_text_width_height_descent(self, s: str, prop: FontProperties, ismath: Any) -> tuple[float, float, float]:
        return _measured(s, prop.copy(), ismath)


class SvgOutput(FigureCanvasSVG):
    """For a figure at 72 dots to the inch, with nothing rasterised."""

    def get_renderer(self) -> RendererSVG:
        """What layout measures with. Without this, Matplotlib starts to save the figure in order to get one."""
        return self._renderer(io.StringIO())

    def text(self) -> str:
        renderer = self._renderer(written := io.StringIO())
        self.figure.draw(renderer)
        renderer.finalize()  # type: ignore[no-untyped-call]
        return written.getvalue()

    def _renderer(self, written: io.StringIO) -> RendererSVG:
        width, height = self.figure.get_size_inches() * 72
        return _Renderer(width, height, written, metadata={"Date": None})  # type: ignore[no-untyped-call]
