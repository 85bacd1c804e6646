"""Charts: from a template's parts to figures, a text alternative and inline SVG."""
