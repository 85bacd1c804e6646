"""Each actuarial workload's inputs, and the same work in plain NumPy: a loop over time, and arrays for the rest."""

from __future__ import annotations

from collections.abc import Callable
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

# lifelib's own tables, where the reference material is to hand. Otherwise tables of the same shape are made up.
TERM_TABLES = Path(__file__).resolve().parents[3] / "shared" / "benchmarks" / "term"


class Workload(NamedTuple):
    """`run` gives the pack's outputs, which ruletrace's must match to within `tolerance` of the largest."""

    run: Callable[[], list[Any]]
    records: dict[str, Any] | None = None
    tables: dict[str, str] | None = None
    tolerance: float = 1e-11


def _csv(heading: str, rows: Any) -> str:
    return "\n".join([heading, *(",".join(map(str, row)) for row in rows), ""])


def _term_inputs() -> tuple[dict[str, Any], dict[str, str]]:
    names = ("age_at_entry", "policy_term", "policy_count", "sum_assured", "duration_mth")
    if TERM_TABLES.is_dir():
        points = np.genfromtxt(TERM_TABLES / "points.csv", delimiter=",", names=True)
        tables = {path.name: path.read_text("utf-8") for path in (TERM_TABLES / "data").iterdir()}
        return {name: np.ascontiguousarray(points[name]) for name in names}, tables
    draw, count = np.random.default_rng(4).integers, 10_000
    terms = 5 * draw(2, 5, count)
    columns = (draw(20, 60, count), terms, draw(0, 101, count), 1000 * draw(10, 1001, count), draw(-36, 12 * terms))
    deaths = ((age, year, min(2e-4 * 1.07 ** (age - 18) * 1.1**year, 1)) for age in range(18, 121) for year in range(6))
    premiums = ((age, term, 3e-5 * 1.06 ** (age - 30 + term)) for age in range(20, 60) for term in (10, 15, 20))
    return {name: column.astype(float) for name, column in zip(names, columns, strict=True)}, {
        "mortality.csv": _csv("attained_age,select_year,mortality", deaths),
        "premium.csv": _csv("entry_age,term_years,premium_rate", premiums),
        "spot.csv": _csv("curve_year,spot_rate", ((year, round(0.02 - 0.02 * 0.8**year, 5)) for year in range(31))),
    }


def term() -> Workload:
    points, tables = _term_inputs()
    mortality, spot, premium_rate = (
        np.array([float(line.rpartition(",")[2]) for line in tables[f"{name}.csv"].splitlines()[1:]])
        for name in ("mortality", "spot", "premium")
    )

    def run() -> list[Any]:
        age, term, start = (points[name].astype(int) for name in ("age_at_entry", "policy_term", "duration_mth"))
        count, cover = points["policy_count"], points["sum_assured"]
        premium = np.round(cover * premium_rate.reshape(-1, 3)[age - 20, term // 5 - 2], 2)
        monthly_mortality = 1 - (1 - mortality.reshape(-1, 6)) ** (1 / 12)
        in_force, value = np.where(start > 0, count, 0), np.zeros(len(age))
        for month in range(277):
            months = start + month
            years = np.maximum(months // 12, 0)
            new = np.where(months == 0, count, 0)
            in_force = np.where(months == 12 * term, 0, in_force) + new
            deaths = in_force * monthly_mortality[age + years - 18, np.minimum(years, 5)]
            lapses = (in_force - deaths) * (1 - (1 - np.maximum(0.1 - 0.02 * years, 0.02)) ** (1 / 12))
            expenses = 300 * new + in_force * 5 * 1.01 ** (month / 12)
            net = np.where(years == 0, 0, premium * in_force) - cover * deaths - expenses
            value += net * (1 + spot[month // 12]) ** (-month / 12)
            in_force = in_force - deaths - lapses
        return [value.sum()]

    return Workload(run, points, tables)


def scheme() -> Workload:
    draw, count = np.random.default_rng(5).integers, 50_000
    age, sex, retirement = draw(22, 96, count), draw(0, 2, count), 60 + 5 * draw(0, 2, count)
    pension = draw(50_000, 4_000_000, count) / 100
    sexes, ages, years = np.ogrid[:2, 20:121, :90]
    mortality = np.where(ages == 120, 1, np.minimum(3e-5 * 1.1 ** (ages - 3 * sexes) * 0.985**years, 0.6).round(6))
    cells = product(("male", "female"), range(20, 121), range(2025, 2115))
    table = _csv(
        "sex,age,cohort_year,mortality", ((*at, f"{q:.6f}") for at, q in zip(cells, mortality.flat, strict=True))
    )

    def run() -> list[Any]:
        alive, liability, cash_flow = np.ones(count), np.zeros(count), np.zeros(90)
        for year in range(90):
            attained = np.minimum(age + year, 120)
            alive = alive * (1 - mortality[sex, attained - 20, year])
            payment = np.where(attained >= retirement, pension * 1.025**year * alive, 0)
            liability += payment / 1.045 ** (year + 1)
            cash_flow[year] = payment.sum()
        return [liability, cash_flow]

    records = {"member_age": age, "member_sex": np.array(["male", "female"])[sex], "pension": pension}
    return Workload(run, {**records, "retirement_age": retirement}, {"mortality.csv": table})


def reserves() -> Workload:
    draw, count = np.random.default_rng(6).integers, 100_000
    age, term, cover = draw(20, 61, count), draw(5, 41, count), 1000 * draw(10, 500, count)

    def run() -> list[Any]:
        mortality = 1 - np.exp(-0.0005 - 0.00007 * 1.09 ** np.arange(20, 101))
        assurance, annuity = np.ones((41, count)), np.zeros((41, count))
        for year in reversed(range(40)):
            rate, is_running = mortality[age + year - 20], year < term
            assurance[year] = np.where(is_running, (rate + (1 - rate) * assurance[year + 1]) / 1.04, 1)
            annuity[year] = np.where(is_running, 1 + (1 - rate) * annuity[year + 1] / 1.04, 0)
        premium = np.round(cover * assurance[0] / annuity[0], 2)
        totals = [
            np.where(year < term, cover * assurance[year] - premium * annuity[year], 0).sum() for year in range(40)
        ]
        return [premium, np.array(totals)]

    return Workload(run, {"entry_age": age, "policy_term": term, "sum_assured": cover})


def guarantees() -> Workload:
    """NumPy makes its own draws, so the two costs agree only to within the error of sampling."""

    def run() -> list[Any]:
        shocks = np.random.default_rng(1).standard_normal((120, 10_000))
        fund, in_force = 275_000 + 25_000 * np.arange(1.0, 10)[:, None], 100.0
        for shock in shocks:
            fund = fund * np.exp((0.02 - 0.15**2 / 2) / 12 + 0.15 * np.sqrt(1 / 12) * shock) * (1 - 0.01 / 12)
            in_force = in_force * (1 - 0.05 / 12 * np.clip(fund / 500_000, 0.5, 1.5))
        return [(in_force * np.maximum(500_000 - fund, 0)).mean(axis=1) * np.exp(-0.2)]

    return Workload(run, tolerance=0.03)


def mortgages() -> Workload:
    draw, count = np.random.default_rng(7).integers, 20_000
    loan, rate = 500.0 * draw(100, 1000, count), draw(150, 750, count) / 10_000
    instalment = np.round(loan * rate / 12 / (1 - (1 + rate / 12) ** -300), 2)

    def run() -> list[Any]:
        balance, total = loan, np.zeros(count)
        for _ in range(300):
            # The nudge makes an exact half round up, as it should.
            interest = np.floor(balance * rate / 12 * 100 + 0.500001) / 100
            balance = np.maximum(balance + interest - instalment, 0)
            total += interest
        return [total]

    return Workload(run, {"loan": loan, "rate": rate, "instalment": instalment})


def yields() -> Workload:
    """By the secant method, which is what a careful author would write, though it keeps no bracket."""
    draw, count = np.random.default_rng(8).integers, 50_000
    price, coupon, maturity = draw(8500, 11500, count) / 100, draw(4, 28, count) / 4, draw(5, 31, count)

    def run() -> list[Any]:
        years = np.arange(1, 31)[:, None]
        flows = np.where(years <= maturity, coupon, 0) + np.where(years == maturity, 100, 0)

        def excess(interest: Any) -> Any:
            value = np.zeros(count)
            for flow in flows[::-1]:
                value = (flow + value) / (1 + interest)
            return value - price

        a, b = np.full(count, 0.03), np.full(count, 0.05)
        at_a, at_b = excess(a), excess(b)
        while np.abs(b - a).max() > 1e-14:
            step = np.divide(at_b * (b - a), at_b - at_a, out=np.zeros(count), where=at_b != at_a)
            a, b, at_a, at_b = b, b - step, at_b, excess(b - step)
        return [b]

    return Workload(run, {"price": price, "coupon": coupon, "maturity": maturity})


def sickness() -> Workload:
    draw, count = np.random.default_rng(9).integers, 30_000
    age, benefit, interest = draw(20, 61, count), 100.0 * draw(60, 400, count), draw(100, 500, count) / 10_000
    premium = benefit / 25
    rates = np.array([[0, 30, 2, 1], [400, 0, 100, 10], [20, 50, 0, 30], [0, 0, 0, 0]]) / 2000
    transition = (rates * 1.015 ** np.arange(81)[:, None, None]).round(6)
    transition = (transition + np.eye(4) * (1 - transition.sum(2, keepdims=True))).round(6)
    cells = zip(product(range(20, 101), range(1, 5), range(1, 5)), transition.flat, strict=True)
    table = _csv("age,origin,state,transition", ((*at, f"{chance:.6f}") for at, chance in cells))

    def run() -> list[Any]:
        occupancy, reserve, lives = np.tile([1.0, 0, 0, 0], (count, 1)), np.zeros(count), np.zeros((40, 4))
        for year in range(1, 41):
            occupancy = np.einsum("ro,ros->rs", occupancy, transition[age + year - 21])
            outgo = benefit * (occupancy[:, 1] + occupancy[:, 2] / 2) - premium * occupancy[:, 0]
            reserve += np.where(age + year <= 65, outgo * (1 + interest) ** -year, 0)
            lives[year - 1] = occupancy.sum(axis=0)
        return [reserve, lives]

    records = {"entry_age": age, "benefit": benefit, "premium": premium, "interest": interest}
    return Workload(run, records, {"transition.csv": table})


def annuities() -> Workload:
    def run() -> list[Any]:
        normal, entry_age = np.random.default_rng(2).standard_normal, np.arange(60, 80)[:, None]
        trend, rate, discount, alive, liability = 0.0, 0.04, 1.0, 1.0, np.zeros(5000)
        for year in range(1, 46):
            trend, age = trend - 1.5 + 2 * normal(5000), entry_age + year
            alive = alive * np.exp(-np.exp(-10.5 + 0.095 * age + 0.02 * (1 - age / 140) * trend))
            rate = 0.03 + 0.85 * (rate - 0.03) + 0.008 * normal(5000)
            discount = discount / (1 + rate)
            liability += (1000 * (85 - entry_age) * alive).sum(axis=0) * discount
        return [liability.mean(), np.percentile(liability, 99.5)]

    return Workload(run, tolerance=0.03)


def bootstrap() -> Workload:
    origins, delays = np.ogrid[1:13, 1:13]
    fitted = (5000 * 1.04**origins * delays * 0.55**delays).round(2)
    residuals = (4 * np.random.default_rng(10).standard_normal(78)).round(4)
    cells = zip(product(range(1, 13), repeat=2), fitted.flat, strict=True)
    tables = {
        "fitted.csv": _csv("origin,delay,fitted", ((*at, amount) for at, amount in cells)),
        "residuals.csv": _csv("pick,residual", enumerate(residuals)),
    }

    def run() -> list[Any]:
        picks = np.random.default_rng(3).integers(0, 78, (12, 12, 20_000))
        paid = (fitted[..., None] + residuals[picks] * np.sqrt(fitted)[..., None]).cumsum(axis=1)
        latest = paid[np.arange(12), np.arange(12)[::-1]]
        projected = latest.copy()
        for delay in range(1, 12):
            known = 12 - delay
            projected[known:] *= paid[:known, delay].sum(axis=0) / paid[:known, delay - 1].sum(axis=0)
        reserve = (projected - latest).sum(axis=0)
        return [reserve.mean(), np.percentile(reserve, 99.5)]

    return Workload(run, tables=tables, tolerance=0.03)


def unit_linked() -> Workload:
    draw, count = np.random.default_rng(11).integers, 600
    age, premium, share = draw(30, 66, count), 100.0 * draw(10, 100, count), draw(2, 11, count) / 10
    mortality = (4e-4 * 1.09 ** np.arange(71)).round(6)

    def run() -> list[Any]:
        shocks = np.random.default_rng(4).standard_normal((30, 500, 1))
        fund, in_force, profit, yearly = 0.0, 1.0, np.zeros(count), np.zeros(30)
        for year, shock in enumerate(shocks, start=1):
            grown = (fund + premium) * (share * np.exp(0.03 - 0.18**2 / 2 + 0.18 * shock) + (1 - share) * 1.03)
            fund, guarantee, death_rate = grown * 0.99, premium * year, mortality[age + year - 30]
            margin = in_force * (0.01 * grown - 40 - death_rate * np.maximum(guarantee - fund, 0))
            mean = margin.mean(axis=0) / 1.03**year
            profit, yearly[year - 1] = profit + mean, mean.sum()
            in_force = in_force * (1 - death_rate) * (1 - 0.06 * np.clip(fund / guarantee, 0.4, 1.6))
        return [profit, yearly]

    records = {"entry_age": age, "premium": premium, "equity_share": share}
    return Workload(run, records, {"mortality.csv": _csv("age,mortality", enumerate(mortality, start=30))}, 0.15)


def spouses() -> Workload:
    draw, count, ages = np.random.default_rng(1).integers, 50_000, np.arange(16, 121)
    born, sex = draw(1935, 2005, count), draw(0, 2, count)
    status = np.where(born < 1960, 2, draw(0, 2, count))
    opening_salary, opening_pension = draw(2_000_000, 9_000_000, count) / 100, draw(10_000, 3_000_000, count) / 100
    base = np.minimum(3e-5 * 1.1 ** (ages - np.array([[0], [3]])), 0.6).round(6)
    cells = zip(product(("male", "female"), ages), base.flat, strict=True)
    table = _csv("sex,age,base_mortality", ((*at, f"{q:.6f}") for at, q in cells))

    def run() -> list[Any]:
        alive, spouse_alive, liability, cash_flow = np.ones(count), np.ones(count), np.zeros(count), np.zeros(80)
        salary, pension, gap = opening_salary, opening_pension, np.where(sex == 0, -3, 3)
        for year in range(80):
            mortality, age = np.where(ages == 120, 1, base * (1 - 0.0125) ** year), 2026 + year - born
            salary, is_retired = salary * 1.03, (status == 2) | (age >= 66)
            accrual = np.where((status == 0) & ~is_retired, salary / 75, 0)
            pension = np.floor((pension * np.where(is_retired, 1.025, 1.02) + accrual) * 100 + 0.5000001) / 100
            paid = np.where(is_retired, alive * pension, 0) + 0.4 * (1 - alive) * spouse_alive * pension
            liability += paid * 1.04 ** -(year + 0.5)
            cash_flow[year] = paid.sum()
            alive = alive * (1 - mortality[sex, np.minimum(age, 120) - 16])
            spouse_alive = spouse_alive * (1 - mortality[1 - sex, np.clip(age + gap, 16, 120) - 16])
        return [liability, cash_flow]

    records = {"birth_year": born, "member_sex": np.array(["male", "female"])[sex], "opening_salary": opening_salary}
    records |= {"status": np.array(["active", "deferred", "pensioner"])[status], "opening_pension": opening_pension}
    return Workload(run, records, {"mortality.csv": table})


_ALL = (term, scheme, spouses, reserves, guarantees, mortgages, yields, sickness, annuities, bootstrap, unit_linked)
WORKLOADS = {each.__name__: each for each in _ALL}
