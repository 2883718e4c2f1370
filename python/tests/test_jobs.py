import math
import pickle
import re
import runpy
import subprocess
import sys
import zipfile
from shutil import copytree
from xml.etree import ElementTree

import numpy
import pytest
from IPython.core.formatters import DisplayFormatter

import axifracture
from conftest import ROOT

JOBS = [
    ("calibrate", "spherical-joint.toml", {"joint.tube_wall": "1 in"}),
    ("life", "spherical-joint.toml", {}),
    ("path", "spherical-joint.toml", {"path.extension": 3}),
    ("assess", "pipe-flaw.toml", {}),
    ("collapse", "pipe-flaw.toml", {"calibration.lengths": [3]}),
    ("tolerable", "pipe-axial-flaw.toml", {"tolerable.lengths": [40]}),
    ("sweep", "toe-crack-shape.toml", {}),
    ("optimise", "pipe-flaw.toml", {"assessment.collapse": "thin-pipe"}),
    ("reliability", "scattered-life.toml", {"reliability.samples": 200}),
    ("validate", "published-fit.toml", {}),
    ("fit-law", "compact-test.toml", {}),
    ("inspect", "../meshes/bracket.dxf", {}),
    ("mesh", "bracket-from-drawing.toml", {}),
    ("weight", "bracket-from-drawing.toml", {}),
]


@pytest.mark.parametrize("command, file, settings", JOBS)
def test_each_job_gives_what_the_command_line_prints_and_can_be_shown(examples, tool_json, command, file, settings):
    options = [word for key, value in settings.items() for word in ("--set", f"{key}={value}")]
    result = getattr(axifracture, command.replace("-", "_"))(examples / file, set=settings)
    assert result == tool_json(command, examples / file, *options)
    assert result.figures
    assert all(ElementTree.fromstring(figure.svg).tag.endswith("svg") for figure in result.figures.values())


def test_every_command_with_a_result_has_a_function(tool):
    commands = set(re.findall(r"^  ([a-z-]+)", tool("--help").split("Commands:")[1], re.MULTILINE))
    assert commands - {"list", "new", "new-plugin", "serve", "studio"} == {command for command, _, _ in JOBS}
    assert axifracture.new("pipe") == tool("new", "pipe")
    assert axifracture.catalogue("pipe")["id"] == "pipe"


def test_a_dict_with_numpy_values_stands_for_a_file(plate):
    # Tada's formula for an edge crack in tension gives 2.827 at a/W = 0.5, within 0.5 %.
    plate["title"] = 'A "quoted" \\ title,\u2028 σ \U0001d70e\n'
    plate["calibration"]["lengths"] = numpy.array([5, 25])
    result = axifracture.calibrate(plate, set={"material.poissons_ratio": numpy.float32(0.25)})
    assert result["points"][1]["y1"] == pytest.approx(2.827, rel=5e-3)
    assert result["title"] == plate["title"]


def test_paths_follow_the_working_folder(tmp_path, monkeypatch):
    for width in (40, 60):
        (tmp_path / str(width)).mkdir()
        monkeypatch.chdir(tmp_path / str(width))
        (tmp_path / str(width) / "-a.toml").write_text(f"[joint]\ntype = 'edge-crack-plate'\nwidth = {width}")
        result = axifracture.calibrate("-a.toml", out="out")
        assert result["ligament_mm"] == pytest.approx(width)
        assert str(tmp_path / str(width) / "out" / "-a-calibration.html") in result.files


def test_bad_input_names_its_key_file_and_line(tmp_path, plate):
    case = tmp_path / "bad.toml"
    case.write_text("[joint]\ntype = 'pipe'\nwall = -1\n")
    with pytest.raises(axifracture.InputError, match="must be above 0") as caught:
        axifracture.calibrate(case)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.key, error.file, error.line) == ("joint.wall", str(case), 3)

    with pytest.raises(axifracture.InputError, match="^joint.widht") as caught:
        axifracture.calibrate(plate, set={"joint.widht": 3})
    assert (caught.value.key, caught.value.file) == ("joint.widht", None)

    for value in (math.nan, None, object()):
        with pytest.raises(axifracture.InputError) as caught:
            axifracture.calibrate(plate, set={"joint.width": value})
        assert caught.value.key == "joint.width"


def test_a_tolerance_that_cannot_be_met_is_a_computation_error(plate):
    with pytest.raises(axifracture.ComputationError):
        axifracture.calibrate(plate, set={"calibration.tolerance": 1e-9}, limits={"unknowns": 30_000})


def test_a_verdict_against_is_a_result_and_no_error(examples):
    result = axifracture.assess(examples / "pipe-flaw.toml", set={"assessment.force": "9 MN"})
    assert not result.passed and not result["acceptable"]


def test_a_warning_is_laid_at_the_callers_line(plate):
    with pytest.warns(axifracture.AxiFractureWarning, match="fit") as caught:
        axifracture.calibrate(plate, set={"fit.powers": [0]})
    assert caught[0].filename == __file__


def test_tables_go_to_numpy_and_pandas(plate):
    result = axifracture.calibrate(plate)
    expected = [point["y1"] for point in result["points"]]
    assert list(result.to_numpy()["y1"]) == list(result.to_pandas()["y1"]) == expected

    rows = axifracture.sweep({**plate, "sweep": {"joint.width": [50, 10]}})
    assert list(rows.to_pandas()["parameters.joint.width"]) == [50, 10]
    assert math.isnan(rows.to_numpy()["result.ligament_mm"][1])
    assert rows.table("points")["joint.width"] == [50, 50, 10]
    assert rows.table("points")["y1"] == pytest.approx([*expected, None], rel=1e-3)


def test_a_notebook_shows_the_plots_and_keeps_text_as_text(plate):
    shown, _ = DisplayFormatter().format(axifracture.calibrate({**plate, "title": "<script>"}))
    assert '<img alt="curve"' in shown["text/html"]
    assert "<script>" not in shown["text/html"]


def test_an_old_result_is_shown_only_while_its_input_is_the_same(tmp_path):
    case = tmp_path / "pipe.toml"
    case.write_text("[joint]\ntype = 'pipe'\n")
    first, second = axifracture.calibrate(case), axifracture.calibrate(case)
    axifracture.close()
    assert "curve" in pickle.loads(pickle.dumps(first)).figures
    case.write_text("[joint]\ntype = 'pipe'\nwall = 12\n")
    with pytest.raises(axifracture.AxiFractureError, match="has changed"):
        second.figures


def test_the_example_finds_the_wall_that_gives_the_wanted_life(capsys):
    example = runpy.run_path(str(ROOT / "python/examples/thinnest_wall.py"), run_name="__main__")
    assert axifracture.life(example["PIPE"], set={"joint.wall": example["wall_mm"]})["cycles"] == pytest.approx(2e6, rel=1e-3)
    assert capsys.readouterr().out in (ROOT / "docs/python.md").read_text(encoding="utf-8")


def test_the_wheel_is_typed_and_runs_with_no_other_package(tmp_path, tool):
    source = copytree(ROOT / "python", tmp_path / "source")
    subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True, capture_output=True)
    [wheel] = (source / "dist").glob("*.whl")
    assert wheel.name == f"axifracture-{tool('--version').strip()}-py3-none-any.whl"
    assert "axifracture/py.typed" in zipfile.ZipFile(wheel).namelist()

    # -S leaves out every installed package.
    script = f"import sys; sys.path.insert(0, {str(wheel)!r}); import axifracture as a; print(a.catalogue('pipe')['id'])"
    assert subprocess.check_output([sys.executable, "-I", "-S", "-c", script], text=True) == "pipe\n"
