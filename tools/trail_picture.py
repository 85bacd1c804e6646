"""Takes the README's picture again. Needs the test extra and Chromium: python tools/trail_picture.py"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

OFFLINE = "--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run"

with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
    subprocess.run([sys.executable, "-m", "ruletrace", "report", "nif", "--out", folder], check=True)
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=OFFLINE.split())
    page = browser.new_page(viewport={"width": 1300, "height": 820})
    page.goto(Path(folder, "report.html").as_uri())
    page.get_by_text("£52.9 billion").first.click()
    page.wait_for_selector("#trail h2")
    page.screenshot(path=Path(__file__).resolve().parents[1] / "docs" / "images" / "trail.png")
