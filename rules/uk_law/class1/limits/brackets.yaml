# Until 5 April 1999 the employer paid one rate on all pay, chosen by bracket. The first bracket starts at the lower
# earnings limit.
rules:
  bracket1_rate:
    title: Employer's rate in the first bracket
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    values:
      - {from: 1995-04-06, value: 3%, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket2_rate:
    title: Employer's rate in the second bracket
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    values:
      - {from: 1995-04-06, value: 5%, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket2_start_weekly:
    title: Start of the second bracket, weekly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 105, source: per HMRC calculator}
      - {from: 1996-04-06, value: 110, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket2_start_monthly:
    title: Start of the second bracket, monthly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 455, source: per HMRC calculator}
      - {from: 1996-04-06, value: 477, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket2_start_annual:
    title: Start of the second bracket, annual
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP
    values:
      - {from: 1995-04-06, value: 5460, source: per HMRC calculator}
      - {from: 1996-04-06, value: 5720, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket3_rate:
    title: Employer's rate in the third bracket
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    values:
      - {from: 1995-04-06, value: 7%, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket3_start_weekly:
    title: Start of the third bracket, weekly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 150, source: per HMRC calculator}
      - {from: 1996-04-06, value: 155, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket3_start_monthly:
    title: Start of the third bracket, monthly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 650, source: per HMRC calculator}
      - {from: 1996-04-06, value: 672, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket3_start_annual:
    title: Start of the third bracket, annual
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP
    values:
      - {from: 1995-04-06, value: 7800, source: per HMRC calculator}
      - {from: 1996-04-06, value: 8060, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket4_rate:
    title: Employer's rate in the fourth bracket
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    values:
      - {from: 1995-04-06, value: 10.2%, source: per HMRC calculator}
      - {from: 1997-04-06, value: 10%, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket4_start_weekly:
    title: Start of the fourth bracket, weekly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 205, source: per HMRC calculator}
      - {from: 1996-04-06, value: 210, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket4_start_monthly:
    title: Start of the fourth bracket, monthly
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 889, source: per HMRC calculator}
      - {from: 1996-04-06, value: 910, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  bracket4_start_annual:
    title: Start of the fourth bracket, annual
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    unit: GBP
    values:
      - {from: 1995-04-06, value: 10660, source: per HMRC calculator}
      - {from: 1996-04-06, value: 10920, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}
