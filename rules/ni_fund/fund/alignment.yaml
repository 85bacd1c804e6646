# The one alignment. An edition uses the row of its latest accounts in every year. `ruletrace calibrate ni_fund`
# rewrites these numbers, and nothing else does, so a change to the law is never absorbed.
rules:
  alignment_to_accounts:
    title: Ratio of each year's accounts to the model
    basis: calibrated
    source: >-
      Fitted to the Fund's accounts, as the up-rating report (2024) aligns its own model in paragraphs E.10 and E.28
    by: [year, aligned_line]
    table:
      2023-24: {contributions: 0.979083, statutory_payments: 0.93338, state_pension: 1.01688, other_benefits: 1.0069}
      2024-25: {contributions: 0.979918, statutory_payments: 0.935086, state_pension: 1.01722, other_benefits: 0.977673}

  alignment:
    title: Alignment to the latest accounts
    basis: method
    source: Up-rating report (2024), paragraphs E.10 and E.28
    note: An edition for which no accounts are held is not aligned at all.
    formula: if is_aligned then alignment_to_accounts[year = accounts_year] else 1

  unaligned_line:
    title: The model's figure, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.10 and E.28
    unit: GBP million
    by: [aligned_line]
    formulas:
      contributions: >-
        sum(unaligned_contributions[contribution_part = "whole"] - unaligned_contributions[contribution_part = "nhs"],
        over = contribution_class)
      statutory_payments: unaligned_statutory_pay
      state_pension: sum(unaligned_pension, over = pension_part)
      other_benefits: sum(unaligned_benefit, over = fund_benefit, where = not is_pension)

  accounts_line:
    title: The accounts' figure
    basis: method
    source: The Fund's accounts, with recoveries added back to contributions
    unit: GBP million
    by: [aligned_line]
    formulas:
      contributions: in_accounts("contributions") + in_accounts("compensation") / share_made_good
      statutory_payments: in_accounts("compensation")
      state_pension: in_accounts("state_pension")
      other_benefits: in_accounts("benefits") - in_accounts("state_pension")

  in_accounts:
    title: One line of the year's accounts
    basis: method
    source: The Fund's accounts
    unit: GBP million
    takes: [item]
    formula: fund_accounts[accounts_item = item]

  line_aligned_to_its_year:
    title: The model's figure, aligned to the same year's accounts
    basis: method
    source: What the alignment is fitted to
    unit: GBP million
    formula: alignment_to_accounts * unaligned_line
