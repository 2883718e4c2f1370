import json
import subprocess
from pathlib import Path

import pytest

from axifracture._process import tool_command

ROOT = Path(__file__).parents[2]


@pytest.fixture
def examples():
    return ROOT / "examples"


@pytest.fixture
def tool():
    """What the command line prints, in a process of its own."""
    return lambda *arguments: subprocess.run([*tool_command(), *map(str, arguments)], capture_output=True).stdout.decode()


@pytest.fixture
def tool_json(tool):
    return lambda *arguments: json.loads(tool(*arguments, "--json"))


@pytest.fixture
def plate():
    return {"joint": {"type": "edge-crack-plate", "width": 50}, "calibration": {"lengths": [5, 25]}}
