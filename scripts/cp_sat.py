"""Problem 1 in OR-Tools CP-SAT, for benchmark.py. Prints the status, b and the solver's seconds."""

import sys

from ortools.sat.python import cp_model

v, n = map(int, sys.argv[1:])
model = cp_model.CpModel()
# The m_i ascend, so the i-th has n - i factors at least as large as itself.
m = [model.new_int_var(1, int(v ** (1 / (n - i))) + 1, f"m{i}") for i in range(n)]
width, product = m[0], m[0] + 1
for before, size in zip(m, m[1:]):
    model.add(before <= size)
    next_width, next_product = model.new_int_var(1, v, ""), model.new_int_var(1, v, "")
    model.add_multiplication_equality(next_width, [width, size])
    model.add_multiplication_equality(next_product, [product, size + 1])
    width, product = next_width, next_product
model.maximize(width)

solver = cp_model.CpSolver()
solver.parameters.max_time_in_seconds = 15
solver.parameters.num_workers = 2
status = solver.solve(model)
is_solved = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
print(solver.status_name(status), solver.value(width) if is_solved else 0, solver.wall_time)
