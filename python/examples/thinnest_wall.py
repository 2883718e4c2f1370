"""Finds the thinnest wall with which a cracked pipe lasts two million cycles, with scipy.optimize."""

from math import log

from scipy.optimize import brentq

import axifracture

WANTED_CYCLES = 2e6

PIPE = {
    "joint": {"type": "pipe", "inner_radius": 150},
    "growth": {"law": "bs7910", "preset": "simplified-welded"},
    "loading": {"force_max": "600 kN"},
    "life": {"initial_crack": 2, "final_crack": 6},
}


def log_of_reserve(wall_mm: float) -> float:
    """Zero at the wanted life. The life is nearly a power of the wall, so its logarithm is the easier to search."""
    result = axifracture.life(PIPE, set={"joint.wall": wall_mm})
    return log(result["cycles"] / WANTED_CYCLES)


if __name__ == "__main__":
    wall_mm = brentq(log_of_reserve, 8, 20, xtol=1e-3)
    print(f"The wall must be at least {wall_mm:.2f} mm.")
