"""Takes the pictures of the lawyer's guide afresh, by running its journey in Chromium."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"
GUIDE = ROOT / "docs" / "guides" / "workbench.md"
JOURNEY = ROOT / "tests/app/workbench/test_lawyers_journey.py"
WIDTH, COLOURS = 960, 96


def shrink(taken: Path) -> None:
    """Keeps the pictures that the guide shows, small enough for the repository."""
    for name in re.findall(r"images/(workbench-[\w-]+\.png)", GUIDE.read_text("utf-8")):
        with Image.open(taken / name) as picture:
            small = picture.convert("RGB").resize((WIDTH, picture.height * WIDTH // picture.width), Image.LANCZOS)
        small.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(IMAGES / name, optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "WORKBENCH_SCREENSHOTS": folder}
        subprocess.run([sys.executable, "-m", "pytest", "-q", JOURNEY], env=environment, check=True)
        shrink(Path(folder))
