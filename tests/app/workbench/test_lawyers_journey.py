"""The journey of the lawyer's guide, on the Fund, in Chromium. tools/workbench_pictures.py takes its pictures here."""

import csv
import os
from pathlib import Path

import pytest
from playwright.sync_api import expect

from ruletrace.graph.packs.packs import shipped_folder

BILL = "National Insurance (Thresholds) Bill"


@pytest.fixture
def step(page, audit):
    def reached(name, start=None):
        audit()
        if folder := os.environ.get("WORKBENCH_SCREENSHOTS"):
            if start:
                page.locator(start).first.evaluate(
                    "place => scrollTo(0, place.getBoundingClientRect().top + scrollY - 12)"
                )
            page.wait_for_function(
                "() => [...document.images].every(i => i.complete || i.getBoundingClientRect().top > innerHeight)"
            )
            page.screenshot(path=Path(folder, f"workbench-{name}.png"))

    return reached


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()
    page.wait_for_load_state()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    page.wait_for_load_state()


def find(page, words, title):
    follow(page, "Find a rule")
    page.get_by_label("Search by name, title or citation").fill(words)
    page.keyboard.press("Enter")
    expect(page.locator(".results")).to_contain_text(title)


def yearly(cli, rule, *arguments):
    done = cli("run", *arguments, "--show", rule, "--format", "csv")
    assert done.exit_code == 0, done.output
    return {row[0]: float(row[-1]) for row in list(csv.reader(done.stdout.splitlines()))[1:]}


def test_a_lawyer_changes_the_law_without_touching_code(page, serve, step, cli, tmp_path):
    page.goto(serve("nif").address)

    find(page, "primary threshold", "Primary threshold, weekly")
    step("search")
    follow(page, "Primary threshold, weekly")

    expect(page.locator(".facts")).to_contain_text("Social Security Contributions and Benefits Act 1992, s. 5")
    expect(page.locator("math mfrac").first).to_contain_text("primary_threshold_annual")
    expect(page.get_by_role("row", name="6 July 2022").first).to_contain_text("£242 a week")
    expect(page.get_by_role("list", name="Rules that use it")).to_contain_text("Primary threshold for the earnings")
    expect(page.locator("table.numbers")).to_contain_text("2024-25")
    step("rule")

    follow(page, "Change its value")
    press(page, "Make my copy")
    page.get_by_label("Title of the bill").fill(BILL)
    press(page, "Start the draft")
    expect(page.get_by_label("From", exact=True)).to_have_value("6 April 2024")
    page.get_by_label("Amount", exact=True).fill("20")
    page.get_by_label("Primary threshold, monthly").fill("87")
    page.get_by_label("Primary threshold, annual").fill("1,040")
    page.get_by_label("Citation").fill(f"{BILL}, clause 1")
    step("value", "p.caption")
    press(page, "Add to the draft")
    expect(page.locator(".amendments")).to_contain_text("is £20 a week higher than under the present law from 6 April")
    expect(page.locator("[data-rule=fund_balance]:not([data-clause]) .moved")).to_have_count(5)
    press(page, "Cancel")

    find(page, "employee_nic", "Employee's Class 1 contributions")
    follow(page, "Employee's Class 1 contributions")
    follow(page, "Add an exception")
    when, then = page.get_by_label("When", exact=True), page.get_by_label("It is instead")
    when.press_sequentially("earnings_pe")
    expect(page.get_by_role("option").first).to_contain_text("Earnings period")
    when.press("Enter")
    when.press_sequentially(' = "week" and earnings > £1500 per week')
    expect(page.locator("#verdict-when")).to_contain_text("£ a week")
    expect(page.locator(".underlines mark").last).to_have_text("£1500 per week")
    then.press_sequentially("employee_ma")
    expect(page.get_by_role("option").first).to_contain_text("£")
    step("exception")
    when.fill('earnings_period = "week" and earnings > £1500')
    expect(page.locator("#verdict-when")).to_have_text("This gives yes or no.")
    then.fill("£50")
    expect(page.locator("#verdict-formula")).to_have_text("This gives £.")
    page.get_by_label("Citation").fill(f"{BILL}, clause 2")
    press(page, "Add to the draft")

    threshold = page.locator("[data-rule=primary_threshold_weekly] tbody tr")
    expect(threshold.locator(".change")).to_have_text(["No change", *["+20"] * 5])
    balance = page.locator("[data-rule=fund_balance]:not([data-clause])").get_by_role("row", name="2028-29")
    previewed = float(balance.get_by_role("link").last.inner_text().replace(",", ""))
    expect(balance.locator(".change")).to_contain_text("−")
    step("moves", "#moves")
    step("whole", "#whole")
    expect(page.locator(".people .moved").first).to_contain_text("−£")
    expect(page.locator(".people .moved").filter(has_text="£1,501")).to_contain_text("£50")
    broken = page.get_by_role("listitem").filter(has_text="more pay never lowers the employee's")
    expect(broken).to_contain_text("It does not hold in this case")
    case = dict(zip(broken.locator("dt").all_inner_texts(), broken.locator("dd").all_inner_texts(), strict=True))
    earnings = float(case["Gross earnings paid in the earnings period"].strip("£").replace(",", ""))
    assert earnings <= 1500 < earnings + float(case["Rise"])
    press(page, "Cancel")
    expect(page.locator("[data-part=ending]")).to_contain_text("The preview was cancelled")
    step("people", "#people")
    page.set_viewport_size({"width": 375, "height": 720})
    step("phone", "#people")
    page.set_viewport_size({"width": 1280, "height": 720})
    step("checks", "#checks")

    balance.get_by_role("link").last.click()
    trail = page.get_by_role("dialog")
    expect(trail).to_contain_text("With your draft")
    trail.locator(".inputs a").last.click()
    expect(trail.locator(".crumbs li")).to_have_count(1)
    step("trail")
    page.keyboard.press("Escape")
    threshold.nth(1).get_by_role("link").last.click()
    expect(trail.locator(".answer")).to_have_text("£262 a week")
    expect(trail).to_contain_text(f"{BILL}, clause 1")
    press(page, "Close")

    with page.expect_download() as download:
        follow(page, "Download the paper on this bill")
    paper = Path(download.value.path()).read_text("utf-8")
    assert "It is <del>£242</del><ins>£262</ins> a week." in paper
    assert f"{BILL}, clause 2" in paper
    if folder := os.environ.get("WORKBENCH_SCREENSHOTS"):
        opened = page.context.browser.new_page(viewport=page.viewport_size)
        opened.set_content(paper)
        opened.locator("#report").evaluate("place => place.scrollIntoView()")
        opened.screenshot(path=Path(folder, "workbench-paper.png"))
        opened.close()

    follow(page, "Save as a scenario")
    step("save", "p.caption")
    press(page, "Save the scenario")
    expect(page.get_by_role("status")).to_contain_text("scenarios/national_insurance_thresholds_bill.yaml")
    saved = yearly(cli, "fund_balance", "my_nif", "--scenario", "national_insurance_thresholds_bill")
    assert saved["2028-29"] == pytest.approx(previewed, abs=0.5)

    press(page, f"Undo Saved {BILL} as the scenario national_insurance_thresholds_bill")
    expect(page.get_by_role("status")).to_have_text("That is undone.")
    follow(page, BILL)
    press(page, "Cancel")
    follow(page, "Apply to the pack")
    press(page, "Apply the amendments")
    expect(page.get_by_role("status")).to_contain_text("is now part of the pack")
    assert yearly(cli, "fund_balance", "my_nif") == pytest.approx(saved)
    assert not list(shipped_folder().glob("*/.ruletrace"))
