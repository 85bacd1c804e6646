"""From a template's figures to a plot."""
