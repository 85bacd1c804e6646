from playwright.sync_api import expect


def tab_to(page, name):
    for _ in range(80):
        page.keyboard.press("Tab")
        if page.evaluate("(document.activeElement.labels?.[0] ?? document.activeElement).textContent.trim()") == name:
            return
    raise AssertionError(f"the keyboard does not reach {name}")


def test_by_keyboard_alone_and_typing_survives_a_reload(page, user):
    page.goto(user.start().address + "rules/house_duty")
    tab_to(page, "Add an exception")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to(page, "When")
    page.keyboard.type("hea")
    expect(page.get_by_role("option").first).to_contain_text("Hearths in the house")
    for key in ("ArrowDown", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    page.keyboard.type(" > 2")
    page.reload()
    expect(page.get_by_label("When", exact=True)).to_have_value("hearths > 2")
    tab_to(page, "It is instead")
    page.keyboard.type("£1")
    tab_to(page, "Citation")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_be_focused()
    tab_to(page, "Enter the provision that makes this change")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Citation")).to_be_focused()
    page.keyboard.type("Clause 1\n")
    expect(page.locator("#preview")).to_have_attribute("data-state", "done")
    tab_to(page, "540.00")
    page.keyboard.press("Enter")
    expect(page.locator("#trail h2")).to_be_focused()
    tab_to(page, "Year")
    page.keyboard.press("ArrowDown")
    tab_to(page, "Show")
    page.keyboard.press("Enter")
    expect(page.locator("#trail .answer")).to_have_text("£529")
    page.keyboard.press("Escape")
    expect(page.get_by_role("link", name="540.00")).to_be_focused()


def test_the_other_pages_are_accessible(page, user, audit):
    user.start().amend("value", "allowance", action="set", amount="2")
    user.save("scenario")
    forms = ["amend/rule", "amend/invariant", "amend/table?rule=houses", "amend/example?rule=house_duty"]
    for path in ("", "drafts", "history", "view", *forms, "rules/house_duty/calculator?try=1&given.hearths=x"):
        page.goto(user.address + path)
        audit()


def test_typing_is_kept_until_the_draft_has_taken_it(page, user):
    form = user.start().address + "amend/value?rule=allowance"
    page.goto(form)
    page.get_by_label("Amount").fill("2")
    page.get_by_label("Citation").fill("clause 1")
    user.post("drafts/discard", {"name": "hearth_bill"})
    page.get_by_role("button", name="Add to the draft").click()
    expect(page.get_by_role("alert")).to_contain_text("has since been applied or discarded")
    user.post("history/undo", {"number": 1})
    page.goto(form)
    expect(page.get_by_label("Citation")).to_have_value("clause 1")
    page.get_by_role("button", name="Add to the draft").click()
    expect(page.locator("#preview")).to_have_attribute("data-state", "done")
    page.goto(form)
    expect(page.get_by_label("Amount")).to_have_value("")


def test_each_case_becomes_an_example_with_its_own_facts(page, user):
    user.start()
    for hearths in ("4", "9"):
        page.goto(f"{user.address}rules/house_duty/calculator?try=1&given.hearths={hearths}&given.law_date=2031-06-01")
        page.get_by_role("link", name="Make this case an example").click()
        expect(page.get_by_label("Hearths in the house")).to_have_value(hearths)
        page.get_by_label("Hearths in the house").fill("5")


def test_nothing_runs_off_a_phones_screen(page, user):
    user.start().amend("exception", "house_duty", when="hearths >= 3", formula="baseline + £5")
    page.set_viewport_size({"width": 360, "height": 720})
    for path in ("packs", "rules/house_duty", "amend/invariant", "draft/people", "save/pack", "draft"):
        page.goto(user.address + path)
        if path == "draft":
            expect(page.locator(".people")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
