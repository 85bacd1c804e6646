# An instrument whose title has not been seen is entered by its number.
instruments:
  Social Security (Contributions) Regulations 1979: {number: SI 1979/591, repealed: 2001-04-06}
  Social Security (Contributions) Regulations 2001:
    number: SI 2001/1004
    short: [SSCR 2001, Contributions Regulations 2001]
    enacted: 2001-03-15
    in_force: 2001-04-06
  State Pension Regulations 2015: {number: SI 2015/173}

  SI 1994/3012: {number: SI 1994/3012, enacted: 1994-11-29}
  SI 1998/755: {number: SI 1998/755, enacted: 1998-03-17}
  SI 2000/806: {number: SI 2000/806}
  SI 2011/938: {number: SI 2011/938}
  SI 2012/807: {number: SI 2012/807}
  Employment Allowance (Increase of Maximum Amount) Regulations 2016:
    {number: SI 2016/63, enacted: 2016-01-25, in_force: 2016-04-06}
  SI 2021/111: {number: SI 2021/111}
  ? Social Security (Contributions) (Rates, Limits and Thresholds Amendments and National Insurance Funds Payments)
    Regulations 2022
  : {number: SI 2022/232, enacted: 2022-03-07, in_force: 2022-04-06}
  Employment Allowance (Increase of Maximum Amount) Regulations 2022:
    {number: SI 2022/364, enacted: 2022-03-23, in_force: 2022-04-06}
  Social Security (Contributions) (Amendment No. 2) Regulations 2022:
    {number: SI 2022/416, enacted: 2022-03-31, in_force: 2022-04-06}
  SI 2022/1329: {number: SI 2022/1329}
  ? Social Security (Contributions) (Rates, Limits and Thresholds Amendments and National Insurance Funds Payments)
    Regulations 2023
  : {number: SI 2023/236, enacted: 2023-03-01, in_force: 2023-04-06}
  ? Social Security (Contributions) (Limits and Thresholds, National Insurance Funds Payments and Extension of Veterans
    Relief) Regulations 2024
  : {number: SI 2024/249, enacted: 2024-02-29, in_force: 2024-04-06}
  ? Social Security (Contributions) (Rates, Limits and Thresholds Amendments, National Insurance Funds Payments and
    Extension of Veteran's Relief) Regulations 2025
  : {number: SI 2025/288, enacted: 2025-03-05, in_force: 2025-04-06}
  ? Social Security (Contributions) (Rates, Limits and Thresholds Amendments, National Insurance Funds Payments and
    Extension of Veteran's Relief) Regulations 2026
  : {number: SI 2026/231, enacted: 2026-03-03, in_force: 2026-04-06}

  Social Security Benefits Up-rating Order 2010: {number: SI 2010/793, short: Up-rating Order 2010}
  Social Security Benefits Up-rating Order 2011: {number: SI 2011/821, short: Up-rating Order 2011}
  Social Security Benefits Up-rating Order 2012: {number: SI 2012/780, short: Up-rating Order 2012}
  Social Security Benefits Up-rating Order 2015: {number: SI 2015/457, short: Up-rating Order 2015}
  Social Security Benefits Up-rating Order 2018: {number: SI 2018/281, short: Up-rating Order 2018}
  Social Security Benefits Up-rating Order 2022: {number: SI 2022/292, short: Up-rating Order 2022}
  Social Security Benefits Up-rating Order 2023:
    {number: SI 2023/316, short: Up-rating Order 2023, enacted: 2023-03-14}
  Social Security Benefits Up-rating Order 2024:
    {number: SI 2024/242, short: Up-rating Order 2024, enacted: 2024-03-05}
  Social Security Benefits Up-rating Order 2025:
    {number: SI 2025/295, short: Up-rating Order 2025, enacted: 2025-03-12}
  Social Security Benefits Up-rating Order 2026:
    {number: SI 2026/148, short: Up-rating Order 2026, enacted: 2026-03-02}
  SI 2024/247: {number: SI 2024/247, enacted: 2024-02-29}
  SI 2025/292: {number: SI 2025/292, enacted: 2025-03-05}
  SI 2026/232: {number: SI 2026/232, enacted: 2026-03-03}
  Occupational Pensions (Revaluation) Order 2025: {number: SI 2025/1211}
