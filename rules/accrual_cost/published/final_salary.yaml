rules:
  published_final_salary_gap:
    title: Published difference between final salary and career average
    basis: published
    source: Sweeting (2016), section 5.3
    by: [valuation]
    table:
      2016-03-31: 42.9%

  published_final_salary_premium:
    title: Published extra cost of employing a final salary member
    basis: published
    source: Sweeting (2016), section 5.3
    by: [valuation]
    table:
      2016-03-31: 24.1%

  published_db_premium:
    title: Published extra cost of employing a career average member
    basis: published
    source: Sweeting (2016), section 5.3
    by: [valuation]
    table:
      2015-03-31: 13.5%

  published_employment_saving:
    title: Published cut in the cost of employment
    basis: published
    source: Sweeting (2016), section 5.3
    by: [valuation]
    table:
      2016-03-31: 10%

  published_career_average_uplift:
    title: Published extra value of career average at recent growth
    basis: published
    source: Sweeting (2016), section 5.3
    by: [valuation]
    table:
      2016-03-31: 4%

reconciliations:
  final_salary_uplift:
    title: Extra value of final salary
    ours: final_salary_uplift
    published: published_final_salary_gap
    claim: predicted
    within: 1.8%
    note: >-
      The study calls this the drop on moving to career average, but it is the rise on moving back. The tolerance is
      the effect of its rounding real earnings growth to 1.4%.

  final_salary_premium:
    title: Extra cost of employing a final salary member
    ours: final_salary_employment_premium
    published: published_final_salary_premium
    claim: predicted
    within: 0.5%

  db_premium:
    title: Extra cost of employing a career average member
    ours: db_employment_premium
    published: published_db_premium
    claim: fitted
    within: 0.5%
    note: The study gives this for March 2016, but by its own Figure 1 it is that of March 2015.

  employment_saving:
    title: Cut in the cost of employment
    ours: career_average_employment_saving
    published: published_employment_saving
    claim: predicted
    within: 0.5%
    known_miss: The study says "some 10%", the difference between its 24.1% and 13.5%. As a cut, those give 8.5%.

  career_average_uplift:
    title: Extra value of career average at recent growth
    ours: career_average_uplift_at_recent_growth
    published: published_career_average_uplift
    claim: predicted
    within: 1.3%
    note: The tolerance is the effect of the study's rounding real earnings growth to -0.2%.
