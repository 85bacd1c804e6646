# A date is given only where it has been seen. An entry that cites an Act with none keeps any `enacted` of its own.
instruments:
  Family Law Reform Act 1969: {number: 1969 c. 46, enacted: 1969-07-25}
  Income and Corporation Taxes Act 1988:
    number: 1988 c. 1
    short: ICTA 1988
    repealed: 2007-04-06
    note: The date is that on which the Income Tax Act 2007 replaced the sections cited. Other sections remain.
  Social Security Contributions and Benefits Act 1992: {number: 1992 c. 4, short: SSCBA 1992, enacted: 1992-02-13}
  Social Security Administration Act 1992: {number: 1992 c. 5, short: SSAA 1992, enacted: 1992-02-13}
  Social Security Act 1993: {number: 1993 c. 3, enacted: 1993-01-29}
  Pension Schemes Act 1993: {number: 1993 c. 48, short: PSA 1993}
  Finance Act 1995: {number: 1995 c. 4, short: FA 1995}
  Jobseekers Act 1995: {number: 1995 c. 18}
  Pensions Act 1995: {number: 1995 c. 26, short: PA 1995}
  Finance Act 1996: {number: 1996 c. 8, short: FA 1996}
  Finance Act 1997: {number: 1997 c. 16, short: FA 1997}
  Scotland Act 1998: {number: 1998 c. 46}
  National Insurance Contributions Act 2002:
    {number: 2002 c. 19, short: NICA 2002, enacted: 2002-07-08, in_force: 2003-04-06}
  Income Tax (Earnings and Pensions) Act 2003: {number: 2003 c. 1, short: ITEPA 2003}
  Finance Act 2004: {number: 2004 c. 12, short: FA 2004}
  Pensions Act 2004: {number: 2004 c. 35, short: PA 2004}
  Government of Wales Act 2006: {number: 2006 c. 32, short: GOWA 2006}
  Income Tax Act 2007: {number: 2007 c. 3, short: ITA 2007, enacted: 2007-03-20, in_force: 2007-04-06}
  Welfare Reform Act 2007: {number: 2007 c. 5}
  Pensions Act 2007: {number: 2007 c. 22, short: PA 2007}
  Pensions Act 2008: {number: 2008 c. 30, short: PA 2008}
  Finance Act 2009: {number: 2009 c. 10, short: FA 2009, enacted: 2009-07-21}
  Corporation Tax Act 2010: {number: 2010 c. 4, short: CTA 2010}
  National Insurance Contributions Act 2011: {number: 2011 c. 3, short: NICA 2011, enacted: 2011-03-22}
  Finance Act 2011: {number: 2011 c. 11, short: FA 2011}
  Pensions Act 2011: {number: 2011 c. 19, short: PA 2011, enacted: 2011-11-03}
  National Insurance Contributions Act 2014:
    {number: 2014 c. 7, short: NICA 2014, enacted: 2014-03-13, in_force: 2014-04-06}
  Pensions Act 2014: {number: 2014 c. 19, short: PA 2014, enacted: 2014-05-14}
  Finance Act 2016: {number: 2016 c. 24, short: FA 2016, enacted: 2016-09-15}
  Finance Act 2021: {number: 2021 c. 26, short: FA 2021, enacted: 2021-06-10}
  Health and Social Care Levy Act 2021:
    number: 2021 c. 28
    enacted: 2021-10-20
    repealed: 2022-10-25
    note: Its Class 1 rates were saved for earnings paid before 6 November 2022, by s. 2(1) of the repealing Act.
  Social Security (Up-rating of Benefits) Act 2021: {number: 2021 c. 32, enacted: 2021-11-17}
  National Insurance Contributions Act 2022:
    number: 2022 c. 9
    short: NICA 2022
    enacted: 2022-03-15
    in_force: 2021-04-06
    note: The relief for veterans was backdated to 2021-22.
  National Insurance Contributions (Increase of Thresholds) Act 2022: {number: 2022 c. 16, enacted: 2022-03-31}
  Health and Social Care Levy (Repeal) Act 2022:
    number: 2022 c. 43
    enacted: 2022-10-25
    in_force: 2022-04-06
    note: Its rates for directors and for Classes 1A, 1B and 4 apply to the whole of 2022-23.
  Finance Act 2023: {number: 2023 c. 1, short: FA 2023, enacted: 2023-01-10}
  Finance (No. 2) Act 2023: {number: 2023 c. 30, short: F(No. 2)A 2023}
  National Insurance Contributions (Reduction in Rates) Act 2023:
    number: 2023 c. 57
    enacted: 2023-12-18
    in_force: 2023-04-06
    note: Its rates for directors apply to the whole of 2023-24.
  National Insurance Contributions (Reduction in Rates) Act 2024:
    {number: 2024 c. 5, enacted: 2024-03-20, in_force: 2024-04-06}
  National Insurance Contributions (Secondary Class 1 Contributions) Act 2025:
    {number: 2025 c. 11, enacted: 2025-04-03, in_force: 2025-04-06}
  Finance Act 2026: {number: 2026 c. 11, short: FA 2026, enacted: 2026-03-18}
  National Insurance Contributions (Employer Pensions Contributions) Act 2026:
    {number: 2026 c. 15, enacted: 2026-04-29}
