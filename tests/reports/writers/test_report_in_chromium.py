import pytest
from playwright.sync_api import expect

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.reports.report import Report

expect.set_options(timeout=30_000)


@pytest.fixture
def visit(browser, tmp_path):
    """Opens a report, and afterwards checks that it raised no error and asked for no other file."""
    page, seen = browser.new_page(viewport={"width": 1400, "height": 900}), []
    page.on("pageerror", lambda error: seen.append(str(error)))
    page.on("console", lambda message: seen.append(message.text))
    page.on("request", lambda request: request.url.startswith("blob:") or seen.append(request.url.rpartition("/")[2]))

    def open_report(report):
        (tmp_path / "report.html").write_text(report.html(), "utf-8")
        page.goto((tmp_path / "report.html").as_uri())
        return page

    yield open_report
    page.close()
    assert seen == ["report.html"]


def follow(page, *titles):
    for title in titles:
        page.locator("#trail li button", has=page.get_by_text(title, exact=True)).first.click()
        expect(page.locator("#trail h2")).to_have_text(title)


def test_a_figure_opens_its_trail_down_to_the_law(visit, ardenia_report):
    page = visit(ardenia_report)
    trail = page.locator("#trail")
    expect(trail).to_be_hidden()
    page.get_by_role("link", name="£4.5 billion").click()
    expect(trail.locator(".value")).to_have_text("£4,491.733162 million")
    expect(trail.locator(".formula")).to_have_text("previous(balance, opening) + excess")
    expect(trail.locator(".worked")).to_have_text("5951.76336+(−1460.030198)")
    assert trail.locator(".typeset math").first.evaluate("element => element instanceof MathMLElement")
    trail.locator(".worked .cell").last.click()
    follow(page, "Receipts", "Levy rate")
    expect(trail.locator(".value")).to_have_text("9%")
    for fact in ("Law", "Levy (Reduction) Act, s. 2 (not verified)", "Levy Act, s. 1", "From 6 April 2033"):
        expect(trail.locator("dl")).to_contain_text(fact)
    expect(trail.locator(".end")).to_be_visible()
    trail.get_by_role("button", name="Back").click()
    follow(page, "Payroll")
    expect(trail.locator("dl")).to_contain_text("payroll.csv, row 7")
    trail.locator(".path button").first.click()
    expect(trail.locator("h2")).to_have_text("Balance")


def test_the_keyboard_alone_opens_follows_and_closes_a_trail(visit, ardenia_report):
    page = visit(ardenia_report)
    for key in ("Tab", "Enter", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#trail h2")).to_be_focused()
    expect(page.locator("#trail h2")).to_have_text("Excess of receipts")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#trail h2")).to_have_text("Receipts")
    page.keyboard.press("Escape")
    expect(page.locator("#trail")).to_be_hidden()
    expect(page.get_by_role("link", name="£1.5 billion")).to_be_focused()


def test_a_charts_marks_and_its_table_open_trails(visit, ardenia_report):
    page = visit(ardenia_report)
    chart = page.locator("figure.chart").first
    chart.locator("rect.cell", has_text="Benefits grow more slowly, 2035-36").click()
    expect(page.locator("#trail .where")).to_contain_text("2035-36 · scenario: Benefits grow more slowly")
    chart.locator("summary").click()
    chart.get_by_role("link", name="£4.49bn").click()
    expect(page.locator("#trail .value")).to_have_text("£4,491.733162 million")


def test_a_large_sum_and_a_cell_beyond_the_limit_point_to_the_command(visit, ardenia):
    page = visit(Report(load_pack(ardenia), Options(seed=3), most_cells=0))
    page.locator("li a.cell").last.click()
    expect(page.locator("#trail")).to_contain_text("more terms")
    page.locator("#trail .inputs button", has_text="path 2").click()
    expect(page.locator("#trail .command")).to_have_text(
        "ruletrace explain ardenia --node final_surplus/path=2 --seed 3"
    )
    follow(page, "Balance with shocks", "Receipts", "Levy rate")
    expect(page.locator("#trail")).to_contain_text("Levy Act, s. 1")


def test_links_lead_somewhere_and_the_page_suits_a_phone_and_a_printer(visit, ardenia_report):
    page = visit(ardenia_report)
    identities = page.locator("[id]").evaluate_all("all => all.map(each => each.id)")
    links = page.locator("a[href^='#']:not(.cell)").evaluate_all("all => all.map(each => each.hash.slice(1))")
    assert len(set(identities)) == len(identities) and set(links) <= set(identities)
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    page.locator("a.cell").first.click()
    expect(page.locator("#trail")).to_be_visible()
    page.emulate_media(media="print")
    expect(page.locator("#trail")).to_be_hidden()


def test_the_funds_last_balance_leads_to_the_contribution_rate_and_its_act(visit):
    report = Report(load_pack("nif"), Options())
    assert report.trails.are_whole
    data = report.trails.data()
    start = next(n for n, cell in enumerate(data["cells"]) if cell[2] == "fund_balance/year=2028-29")
    routes = {start: []}
    waiting = [start]
    for number in waiting:
        rule, *_, step = data["cells"][number]
        if data["rules"][rule]["name"] == "class1_main_rate":
            break
        fresh = [used for used in step[3] if used not in routes]
        routes |= {used: [*routes[number], used] for used in fresh}
        waiting += fresh
    page = visit(report)
    page.locator(f"a[data-trail='{start}']").first.click()
    for used in routes[number]:
        page.locator(f"#trail .inputs [data-trail='{used}']").click()
    expect(page.locator("#trail .value")).to_have_text("10%")
    expect(page.locator("#trail dl")).to_contain_text("Act 2023")
