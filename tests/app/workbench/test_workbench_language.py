"""The workbench's pages for months, formulas by label, opening values and rules that take values."""

from .conftest import User, running

PACK = """
    dimensions:
      month: {kind: month, from: 2030-11, to: 2031-02}
      line: [salt, hearths]
    outputs: [account]
    rules:
      rate: {value: 10%, min: 0%, max: 100%}
      start: {input: {type: month, default: 2030-12}}
      opening: {unit: GBP, value: 100, opens: 2030-11}
      grown: {takes: [amount], formula: amount * (1 + rate)}
      paid: {formula: "if month >= start then grown(previous(paid, opening)) else opening"}
      account: {by: [line], formulas: {salt: paid, hearths: £7}}
    """


def test_every_rule_has_a_page_and_can_be_amended(pack):
    pack(PACK)
    with running("p") as workbench:
        user = User(workbench)
        pages = {name: user.read(f"rules/{name}") for name in ("rate", "start", "opening", "grown", "paid", "account")}
        assert "only where another rule uses it" in pages["grown"]
        assert "position at the start of 2030-11" in pages["opening"]
        assert "133.1" in user.read("rules/paid/values", part=1)
        user.start()
        user.post("amend/formula", {"rule": "grown", "formula": "amount * 2", "source": "Hearth Bill, cl. 1"})
        assert "800" in user.read("rules/paid/values", part=1)
