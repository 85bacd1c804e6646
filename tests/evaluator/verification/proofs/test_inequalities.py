import random
from fractions import Fraction

import z3

from ruletrace.evaluator.verification.proofs.inequalities import can_hold


def test_it_agrees_with_z3_on_random_systems():
    chance, answers = random.Random(1), []
    unknowns = {name: z3.Real(name) for name in "abc"} | {None: z3.RealVal(1)}
    for _ in range(150):
        zero, positive = (
            [
                {key: Fraction(chance.choice([0, 0, 1, -1, 2])) for key in unknowns}
                for _ in range(chance.randrange(most))
            ]
            for most in (3, 7)
        )
        sums = [
            [sum(int(share) * unknowns[key] for key, share in line.items()) for line in each]
            for each in (zero, positive)
        ]
        solver = z3.SimpleSolver()
        solver.add(*(each == 0 for each in sums[0]), *(each > 0 for each in sums[1]))
        answers.append(can_hold(zero, positive))
        assert answers[-1] == (solver.check() == z3.sat), (zero, positive)
    assert 30 < sum(answers) < 120
