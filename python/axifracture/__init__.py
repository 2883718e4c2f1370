"""Stress intensity, fatigue life and safety margins, from the AxiFracture tool.

Each function runs the command of its name, and returns what ``--json`` prints::

    result = axifracture.calibrate("pipe.toml", set={"joint.wall": 12})
    result["points"][0]["y1"]
"""

from ._client import close
from ._errors import AxiFractureError, AxiFractureWarning, ComputationError, EngineError, InputError
from ._jobs import (
    assess,
    calibrate,
    catalogue,
    collapse,
    fit_law,
    inspect,
    life,
    mesh,
    new,
    optimise,
    path,
    reliability,
    sweep,
    tolerable,
    validate,
    weight,
)
from ._result import Figure, Result

__all__ = [
    "AxiFractureError",
    "AxiFractureWarning",
    "ComputationError",
    "EngineError",
    "Figure",
    "InputError",
    "Result",
    "assess",
    "calibrate",
    "catalogue",
    "close",
    "collapse",
    "fit_law",
    "inspect",
    "life",
    "mesh",
    "new",
    "optimise",
    "path",
    "reliability",
    "sweep",
    "tolerable",
    "validate",
    "weight",
]
