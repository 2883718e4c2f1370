import json
import multiprocessing
import os
import signal
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from shutil import copytree

import pytest

import axifracture
from axifracture import _client
from axifracture._process import tool_command
from conftest import ROOT

# It would run for many minutes.
LONG = {"joint": {"type": "spherical"}, "sweep": {"joint.tube_wall": {"from": 15, "to": 30, "count": 50_000}}}


def engine_pid():
    return _client._client.process.pid


def ligament_of(width):
    return round(axifracture.calibrate({"joint": {"type": "edge-crack-plate", "width": width}})["ligament_mm"])


def test_one_process_serves_every_call_and_outlives_an_error(plate):
    axifracture.calibrate(plate)
    first = engine_pid()
    with pytest.raises(axifracture.InputError):
        axifracture.life(plate)
    axifracture.calibrate(plate)
    assert engine_pid() == first


def test_an_interrupt_cancels_the_run_and_keeps_the_process(plate):
    expected = axifracture.calibrate(plate)
    first = engine_pid()
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        axifracture.sweep(LONG)
    assert axifracture.calibrate(plate) == expected
    assert engine_pid() == first


def test_an_engine_that_died_between_calls_is_started_again(plate):
    expected = axifracture.calibrate(plate)
    os.kill(engine_pid(), signal.SIGKILL)
    assert axifracture.calibrate(plate) == expected


def test_an_engine_that_dies_in_a_call_fails_only_that_call(plate):
    expected = axifracture.calibrate(plate)
    threading.Timer(0.5, os.kill, [engine_pid(), signal.SIGKILL]).start()
    with pytest.raises(axifracture.EngineError):
        axifracture.sweep(LONG)
    assert axifracture.calibrate(plate) == expected


def test_threads_and_forked_workers_each_get_their_own_answers():
    widths = [20, 30, 40, 50]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(ligament_of, widths)) == widths
    with multiprocessing.get_context("fork").Pool(2) as workers:
        assert workers.map(ligament_of, widths) == widths
    assert ligament_of(60) == 60


def test_a_plugin_that_is_rebuilt_gets_a_fresh_process(tmp_path):
    folder = copytree(next((ROOT / "tests/SamplePlugin/bin").glob("*/net10.0")), tmp_path / "plugin")
    assert axifracture.catalogue("grooved-bar", plugins=folder)["id"] == "grooved-bar"
    first = engine_pid()
    axifracture.catalogue("grooved-bar", plugins=[folder])
    assert engine_pid() == first
    Path(folder, "SamplePlugin.dll").touch()
    axifracture.catalogue("grooved-bar", plugins=folder)
    assert engine_pid() != first


@pytest.mark.parametrize("program, phrase", [("/no/such/tool", "no program"), ("true", "does not answer")])
def test_a_missing_or_foreign_tool_is_named(monkeypatch, plate, program, phrase):
    axifracture.close()
    monkeypatch.setenv("AXIFRACTURE", program)
    with pytest.raises(axifracture.EngineError, match=phrase):
        axifracture.calibrate(plate)


def test_the_engine_answers_a_bad_line_and_ends_with_its_input():
    with subprocess.Popen([*tool_command(), "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as engine:
        assert json.loads(engine.stdout.readline())["protocol"] == 1
        for line in ("nonsense", "[]", '{"id": 1, "arguments": 3}', '{"id": 2, "arguments": ["serve"]}'):
            print(line, file=engine.stdin, flush=True)
            answers = (json.loads(answer) for answer in engine.stdout)
            assert next(answer for answer in answers if "begun" not in answer)["error"]["kind"] == "input"
        engine.stdin.close()
        assert engine.wait() == 0
