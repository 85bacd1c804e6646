"""From a plot to SVG."""
