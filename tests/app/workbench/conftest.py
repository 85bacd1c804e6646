import html
import re
import threading
from contextlib import contextmanager

import httpx
import pytest

from ruletrace.workbench.server import Workbench
from ruletrace.workbench.workspace import Workspace

PATIENCE = 300
collect_ignore = ["stored_in_format_1"]

ARDENIA = {
    "ardenia/pack.yaml": """\
        format: 1
        title: Ardenia's hearth duty
        dimensions:
          year: {kind: tax_year, from: 2030-31, to: 2033-34}
          region: [south, north]
        outputs: [treasury]
        """,
    "ardenia/duty.yaml": """\
        # The duty itself.
        rules:
          duty_rate:
            title: Duty on each hearth
            basis: law
            source: Hearth Act, s. 1
            unit: GBP
            values:
              - {from: 2030-04-06, value: 2.50}  # as first enacted
              - {from: 2031-04-06, value: 3, enacted: 2030-11-20}

          # Free hearths.
          allowance:
            title: Hearths that are free of duty
            basis: law
            source: Hearth Act, s. 2
            value: 1  # never changed

          fee:
            title: Collector's fee
            source: Hearth Act, s. 4
            unit: GBP
            values:
              - {from: 2030-04-06, value: 100}
            lasts: tax_year
            thereafter: previous(fee) * 1.1

          hearths:
            title: Hearths in the house
            input: {min: 0, max: 50}

          house_duty:
            title: Duty on a house
            source: Hearth Act, s. 3
            unit: GBP
            formula: max(hearths - allowance, 0) * duty_rate

          houses:
            title: Houses
            unit: house
            by: [region]
            table:
              south: 400  # counted
              north: 250

          treasury:
            title: Paid to the Treasury
            formula: sum(houses * house_duty(hearths = 3), over = region) / one_house - fee

          one_house: {value: 1, unit: house}
        """,
    "ardenia/checks.yaml": """\
        examples:
          three_hearths:
            given: {hearths: 3, law_date: 2031-06-01}
            expect: {house_duty: 6}
        invariants:
          one_more_hearth_costs_no_more_than_the_rate:
            for_any:
              hearths: {min: 0, max: 20, step: 1}
            holds: house_duty(hearths = hearths + 1) - house_duty <= duty_rate
        """,
    "ardenia/scenarios/boom.yaml": """\
        title: A building boom
        changes:
          houses: {formula: baseline * 2}
        """,
}


@contextmanager
def running(pack):
    workbench = Workbench(Workspace(pack))
    thread = threading.Thread(target=workbench.run, daemon=True)
    thread.start()
    try:
        yield workbench
    finally:
        workbench.stop()
        thread.join(PATIENCE)


class User:
    """Uses the pages over HTTP, without a browser."""

    def __init__(self, workbench):
        self.workbench, self.address = workbench, workbench.address
        self.client = httpx.Client(follow_redirects=True, trust_env=False, timeout=PATIENCE)

    def get(self, path, status=200, **query):
        return self._checked(self.client.get(self.address + path, params=query or None), status)

    def post(self, path, fields=None, status=200, files=None):
        return self._checked(self.client.post(self.address + path, data=fields, files=files), status)

    def _checked(self, response, status):
        assert response.status_code == status, self.text(response)[:2000]
        return response

    def read(self, path, status=200, **query):
        return self.text(self.get(path, status, **query))

    def text(self, response):
        spaced = re.sub(r"<[^>]*>", " ", re.sub(r"</?(?:a|code|b|strong)\b[^>]*>", "", response.text))
        return " ".join(html.unescape(spaced).split())

    def start(self, title="Hearth Bill"):
        self.post("drafts", {"title": title})
        return self

    def amend(self, kind, rule="", status=200, files=None, **fields):
        fields = {name.rstrip("_").replace("__", "."): value for name, value in fields.items()}
        return self.text(self.post(f"amend/{kind}", {"rule": rule, "source": "Bill, cl. 1", **fields}, status, files))

    def preview(self, **query):
        """Waits for the preview to end, and gives the text of each of its parts."""
        address = re.search(r'data-preview="/[^/]+/([^"]+)"', self.get("draft", **query).text)[1]
        while (news := self.get(address, **query).json())["state"] == "running":
            pass
        return {name: self.text(httpx.Response(200, text=part["html"])) for name, part in news["parts"].items()}

    def fingerprint(self, how):
        return re.search(r'name="fingerprint" value="(\w+)"', self.get(f"save/{how}").text)[1]

    def save(self, how, status=200):
        return self.text(self.post(f"save/{how}", {"fingerprint": self.fingerprint(how)}, status))


@pytest.fixture
def serve(write):
    """Serves a pack from the working folder, and gives a user of it. Serving again stops the last server."""
    started = []

    def stop():
        for server, user in started:
            user.client.close()
            server.__exit__(None, None, None)
        started.clear()

    def start(pack):
        stop()
        server = running(pack)
        started.append((server, User(server.__enter__())))
        return started[0][1]

    yield start
    stop()


@pytest.fixture
def ardenia(write, tmp_path):
    write(ARDENIA)
    return tmp_path / "ardenia"


@pytest.fixture
def user(ardenia, serve):
    return serve(ardenia)


@pytest.fixture
def page(browser):
    """A laptop's window. Afterwards no script must have failed, and nothing been asked of any other server."""
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE * 1000)
    page, faults = browser.new_page(viewport={"width": 1280, "height": 720}, locale="en-GB"), []
    page.set_default_timeout(PATIENCE * 1000)
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    local = ("http://127.0.0.1:", "blob:", "data:")
    page.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


@pytest.fixture
def audit(page):
    """Checks the page as it stands: no serious finding from axe-core, and no scrolling sideways."""
    from axe_playwright_python.sync_playwright import Axe

    def check():
        found = Axe().run(page).response["violations"]
        serious = [each for each in found if each["impact"] in ("serious", "critical")]
        assert [(each["id"], [node["html"] for node in each["nodes"][:3]]) for each in serious] == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    return check
