title: A larger future payroll, with no early leavers
source: CISG report, Appendix B5, whose stress implies a larger payroll than leavers allow
note: Appendix F speaks of members who leave, so the text does not support this.

changes:
  withdrawal_knots:
    value: 0
