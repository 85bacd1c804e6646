title: Equations A20 and A21 corrected
note: Each funding adjustment uses the contributions of the effect that it adjusts.
changes:
  adjustments_as_printed:
    value: false
