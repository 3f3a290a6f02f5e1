"""Generated formulas, experiments on them, and heuristics of the user's own."""
