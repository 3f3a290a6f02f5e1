"""Watch SAT solvers think."""
