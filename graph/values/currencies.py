"""Currency signs. Any word can be a unit, but only these currencies have a sign and are known to be money."""

from __future__ import annotations

import re

# What each sign means where nothing else says.
CURRENCY_OF_SIGN = {"£": "GBP", "€": "EUR", "$": "USD"}
SIGN_OF_CURRENCY = {code: sign for sign, code in CURRENCY_OF_SIGN.items()} | dict.fromkeys(("AUD", "CAD", "NZD"), "$")
NAMES_OF_MONEY = (*SIGN_OF_CURRENCY, *CURRENCY_OF_SIGN)
# The ISO 4217 codes most in use. Other words in capitals, such as STG or FTE, are not taken for money.
FOREIGN_CODE = re.compile(
    "AED|ARS|AUD|BRL|CAD|CHF|CLP|CNY|COP|CZK|DKK|EGP|EUR|HKD|HUF|IDR|ILS|INR|ISK|JPY|KES|KRW|MXN|MYR|NGN|NOK|NZD|PHP|"
    "PKR|PLN|RON|RUB|SAR|SEK|SGD|THB|TRY|TWD|UAH|USD|VND|ZAR"
)
SIGN = f"[{''.join(CURRENCY_OF_SIGN)}]"
# Any currency's code, but not an operator that a spreadsheet user has typed in capitals.
CODE = r"(?!AND|NOT|MOD)[A-Z]{3}\b"


def sign_in(text: str) -> str:
    """The first currency sign in the text, or nothing."""
    return found[0] if (found := re.search(SIGN, text)) else ""
