"""200 calibrations of the spherical joint from Python, against the same as the rows of a sweep, by turns."""

import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import axifracture
from axifracture._process import tool_command

ROWS = 200
TURNS = 5
WALLS_MM = [15 + 15 * row / (ROWS - 1) for row in range(ROWS)]


def sweep_seconds(case: Path, threads: int) -> float:
    start = time.perf_counter()
    subprocess.run([*tool_command(), "sweep", case, "--json", "--threads", str(threads)], check=True, capture_output=True)
    return time.perf_counter() - start


def loop_seconds(case: Path, threads: int) -> float:
    """Like the sweep, it pays for its own start-up."""
    axifracture.close()
    start = time.perf_counter()
    for wall_mm in WALLS_MM:
        axifracture.calibrate(case, set={"joint.tube_wall": wall_mm}, threads=threads)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        single, swept = Path(folder, "one.toml"), Path(folder, "sweep.toml")
        single.write_text("[joint]\ntype = 'spherical'\n")
        swept.write_text(f"{single.read_text()}[sweep]\n'joint.tube_wall' = {WALLS_MM}\n")
        for threads in (1, 2):
            turns = [(sweep_seconds(swept, threads), loop_seconds(single, threads)) for _ in range(TURNS)]
            row_ms, call_ms = (1000 * statistics.median(times) / ROWS for times in zip(*turns))
            print(f"{threads} thread(s): a row {row_ms:.1f} ms, a call {call_ms:.1f} ms, ratio {call_ms / row_ms:.2f}")


if __name__ == "__main__":
    main()
