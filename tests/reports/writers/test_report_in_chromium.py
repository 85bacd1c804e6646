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
    assert set(seen) == {"report.html"}


def follow(page, *titles):
    for title in titles:
        page.locator("#trail a.row", has=page.get_by_text(title, exact=True)).first.click()
        expect(page.locator("#trail h2")).to_have_text(title)


def test_a_figure_opens_its_trail_in_words_down_to_the_law(visit, ardenia_report):
    page = visit(ardenia_report)
    trail = page.locator("#trail")
    expect(trail).to_be_hidden()
    page.get_by_role("link", name="£4.5 billion").click()
    expect(trail.locator(".value")).to_have_text("£4,492 million")
    expect(trail.locator(".said")).to_have_text(
        "It is the balance for the previous year (£5,952 million) plus the excess of receipts (−£1,460 million)."
    )
    expect(trail.locator(".formula")).to_be_hidden()
    trail.get_by_text("Formula, full precision and file").click()
    expect(trail.locator(".exact")).to_have_text("£4,491.733162 million")
    expect(trail.locator(".formula")).to_have_text("previous(balance, opening) + excess")
    expect(trail.locator(".worked")).to_have_text("£5,951.76336 million+(−£1,460.030198 million)")
    trail.locator(".said a").last.click()
    follow(page, "Receipts", "Levy rate")
    expect(trail.locator(".value")).to_have_text("9%")
    expect(trail.locator(".verdict")).to_contain_text("Unchecked.")
    for fact in ("Law", "Levy (Reduction) Act, s. 2 (not verified)", "Levy Act, s. 1", "From 6 April 2033"):
        expect(trail.locator("dl").first).to_contain_text(fact)
    expect(trail.locator(".end")).to_be_visible()
    trail.get_by_role("button", name="Back").click()
    follow(page, "Payroll")
    expect(trail.locator("dl").first).to_contain_text("payroll.csv, row 7")
    trail.locator(".path a").first.click()
    expect(trail.locator("h2")).to_have_text("Balance")


def test_back_reload_and_a_link_all_find_the_step(visit, ardenia_report, tmp_path):
    page = visit(ardenia_report)
    heading = page.locator("#trail h2")
    page.get_by_role("link", name="£4.5 billion").click()
    follow(page, "Excess of receipts")
    assert page.url.endswith("#trail=excess/year=2035-36")
    page.reload()
    expect(page.locator("#trail .path")).to_have_text("Balance › ")
    page.go_back()
    expect(heading).to_have_text("Balance")
    page.go_back()
    expect(page.locator("#trail")).to_be_hidden()
    page.goto(page.url + "#trail=receipts/year=2031-32")
    expect(heading).to_have_text("Receipts")
    page.goto(page.url.replace("receipts/", "gone/"))
    expect(heading).to_have_text("This step is not in this report")


def test_grounds_are_ranked_and_linked_and_idle_steps_fold(visit, report_of):
    extra = """
        rules:
          small: {title: Small duty, value: 1, basis: law, source: "Duty Act, s. 1"}
          large: {title: Large duty, value: 50, basis: law, source: {cite: "Duty Act, s. 2", url: "https://example.org/2"}}
          both: {title: Both duties, formula: small + large}
          again: {title: Duties again, formula: both}
          top: {title: Duties at last, formula: again}
    """
    page = visit(report_of("<p>{{ top }}</p>", extra))
    page.locator("a.cell").first.click()
    expect(page.locator(".grounds a.row span")).to_have_text(["Large duty", "Small duty"])
    expect(page.locator(".grounds a.source")).to_have_attribute("href", "https://example.org/2")
    expect(page.locator("#trail .inputs a.row span")).to_have_text(["Small duty", "Large duty"])
    page.get_by_text("2 steps only pass it on").click()
    expect(page.locator(".folded li > strong")).to_have_text(["Duties at last", "Duties again"])


def test_a_dated_figure_that_is_changed_still_leads_the_grounds_of_a_year(visit, report_of):
    extra = """
        rules:
          small: {title: Small duty, value: 1, basis: law, source: "Duty Act, s. 1"}
          large: {title: Large duty, values: [{from: 1990-04-06, value: 50}], basis: law, source: "Duty Act, s. 2"}
          is_doubled: {title: Whether duties are doubled, value: false}
          both: {title: Both duties, formula: small + large}
          due: {title: Year of the duties, formula: "minimum(year, over = year, where = both > 5)"}
        changes:
          both: {formula: if is_doubled then 2 * baseline else baseline}
          large: {formula: if is_doubled then 0 else baseline}
    """
    page = visit(report_of("<p>{{ due }} {{ both.at(year=due) }}</p>", extra))
    page.locator("a.cell").first.click()
    expect(page.locator(".grounds a.row span")).to_have_text(["Large duty", "Small duty"])
    page.locator("a.cell", has_text="51").first.click()
    expect(page.locator("#trail p.said, #trail p.case")).to_have_text(
        [
            "It is the small duty (1) plus the large duty (50).",
            "A change to this rule does not apply here, since duties are not doubled.",
        ]
    )


def test_the_keyboard_alone_opens_follows_and_closes_a_trail(visit, ardenia_report):
    page = visit(ardenia_report)
    page.set_viewport_size({"width": 900, "height": 700})
    for key in ("Tab", "Enter", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#trail h2")).to_be_focused()
    expect(page.locator("#trail h2")).to_have_text("Excess of receipts")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#trail h2")).to_have_text("Receipts")
    for _ in range(20):
        page.keyboard.press("Tab")
        assert not page.evaluate("document.querySelector('.page').contains(document.activeElement)")
    page.keyboard.press("Escape")
    expect(page.locator("#trail")).to_be_hidden()
    expect(page.get_by_role("link", name="£1.5 billion")).to_be_focused()


def test_a_charts_marks_and_its_table_open_trails(visit, ardenia_report):
    page = visit(ardenia_report)
    chart = page.locator("figure.chart").first
    chart.locator(".wide rect.cell", has_text="Benefits grow more slowly, 2035-36").click()
    expect(page.locator("#trail .where")).to_contain_text("2035-36 · scenario: Benefits grow more slowly")
    chart.locator("summary").click()
    chart.get_by_role("link", name="£4.49bn").click()
    expect(page.locator("#trail .value")).to_have_text("£4,492 million")


def test_a_large_sum_and_a_cell_beyond_the_limit_point_to_the_command(visit, ardenia):
    page = visit(Report(load_pack(ardenia), Options(seed=3), most_cells=0))
    page.locator("li a.cell").last.click()
    expect(page.locator("#trail .count")).to_have_text("The average of 300 paths")
    expect(page.locator("#trail .histogram i")).to_have_count(20)
    page.locator("#trail .terms a").first.click()
    path = page.url.rpartition("=")[2]
    expect(page.locator("#trail .command")).to_have_text(
        f"ruletrace explain ardenia --node final_surplus/path={path} --seed 3"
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
    charts = page.locator(".chart svg:visible").evaluate_all(
        "all => all.map(svg => [svg.getBoundingClientRect().right, svg.clientWidth / svg.viewBox.baseVal.width])"
    )
    assert len(charts) == 12 and all(right <= 375 and scale >= 1 for right, scale in charts)
    page.locator("a.cell").first.click()
    expect(page.locator("#trail")).to_be_visible()
    page.emulate_media(media="print")
    expect(page.locator("#trail")).to_be_hidden()


def test_the_funds_last_balance_is_one_step_from_the_main_rate_and_its_act(visit):
    page = visit(Report(load_pack("nif"), Options()))
    page.goto(page.url + "#trail=fund_balance/year=2028-29")
    page.locator(".grounds summary").first.click()
    expect(page.locator(".grounds li").nth(12)).to_be_visible()
    foremost = page.locator(".grounds a.row > span").all_inner_texts()[:12]
    assert {"Class 1 main primary percentage", "Class 1 secondary percentage"} <= set(foremost)
    follow(page, "Class 1 main primary percentage")
    expect(page.locator("#trail dl").first).to_contain_text("Social Security Contributions and Benefits Act 1992")
