"""Runs the manual's commands, and writes its tables of keys. docs/architecture.md says how a page is marked up.

    python3 tests/Manual/manual.py [PAGE...]

rewrites the pages with what the tool prints now. test_manual.py only compares. AXIFRACTURE names the tool.
"""

import functools
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TOOL = os.path.abspath(shutil.which(os.environ.get("AXIFRACTURE", "axifracture")) or "axifracture")

FENCE = re.compile(r"^```(\w*)(?: title=\"([^\"]+)\")?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
KEYS = re.compile(r"^<!-- keys: (.+?) -->\n.*?^<!-- /keys -->$", re.MULTILINE | re.DOTALL)
FIGURE = re.compile(r"^<!-- figure: (\S+) -->\n!\[.*\]\((\S+)\)$", re.MULTILINE)
NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.(\d+))?(?:e(-?\d+))?")

# A longer table is shown by its first and last rows.
MOST_ROWS, FIRST_ROWS, LAST_ROWS = 8, 3, 2


def refreshed(page, copies_figures=False):
    """The page's text, with what the tool gives now."""
    text = KEYS.sub(lambda found: f"<!-- keys: {found[1]} -->\n{keys_table(*found[1].split())}\n<!-- /keys -->", read(page))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "work")
        for name in ("examples", "meshes"):
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("bin", "obj"))
        Path(scratch, "axifracture").symlink_to(TOOL)
        environment = {**os.environ, "PATH": scratch + os.pathsep + os.environ["PATH"], "PYTHONPATH": str(ROOT / "python")}
        environment["PATH"] = os.path.dirname(sys.executable) + os.pathsep + environment["PATH"]
        text = FENCE.sub(lambda block: run_block(block, folder, environment), text)
        for written, shown in FIGURE.findall(text):
            assert (folder / written).is_file(), f"No command of {page.name} writes {written}."
            if copies_figures:
                shutil.copyfile(folder / written, page.parent / shown)
        return text


def read(page):
    return page.read_text(encoding="utf-8")


def run_block(block, folder, environment):
    language, title, body = block.groups()
    if title and (ROOT / title).is_file() and title.startswith("examples/"):
        return f'```{language} title="{title}"\n{read(ROOT / title)}```'
    if title:
        (folder / title).parent.mkdir(parents=True, exist_ok=True)
        (folder / title).write_text(body, encoding="utf-8")
    if language != "console":
        return block[0]
    commands = [line[2:] for line in body.splitlines() if line.startswith("$ ")]
    return "```console\n" + "".join(f"$ {command}\n{output_of(command, folder, environment)}" for command in commands) + "```"


def output_of(command, folder, environment):
    shell = ["bash", "-o", "pipefail", "-c", command]
    ran = subprocess.run(shell, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    # How long a run or a build takes is no part of its result.
    lines = [line.rstrip() for line in ran.stdout.decode().splitlines() if not re.match(r"\[[#.]+\] ", line)]
    if command.startswith("dotnet build") and ran.returncode == 0:
        lines = []
    status = [f"[exit status {ran.returncode}]"] if ran.returncode else []
    return "".join(f"{line}\n" for line in abridged(lines) + status).replace(f"{folder}/", "")


def abridged(lines):
    kept, rows = [], []
    for line in [*lines, ""]:
        if re.match(r" +-?\d", line):
            rows.append(line)
            continue
        kept += rows if len(rows) <= MOST_ROWS else [*rows[:FIRST_ROWS], "  ...", *rows[-LAST_ROWS:]]
        kept.append(line)
        rows = []
    return kept[:-1]


@functools.cache
def listed(*name):
    return json.loads(subprocess.check_output([TOOL, "list", *name, "--json"]))


def keys_table(subject, *names):
    """Of a table, a joint or a law; or, as a reference, of all the `case_tables`, `joints` or `laws`."""
    if subject in ("case_tables", "joints", "laws"):
        return "\n\n".join(reference_of(entry) for entry in listed()[subject])
    declared = {key["name"]: key for key in listed(subject)["parameters"]}
    rows = [row for name in names or declared for row in rows_of(declared[name])]
    return "\n".join(["| Key | Unit | Default | Meaning |", "|---|---|---|---|", *rows]) if rows else "It has no keys."


def reference_of(entry):
    if isinstance(entry, str):
        return f"### `[{entry}]`\n\n{keys_table(entry)}"
    notes = "".join(f"\n{cell(line)}" for line in entry["notes"].splitlines())
    return f"### `{entry['id']}`\n\n{cell(entry['summary'])}.{notes}\n\n{keys_table(entry['id'])}"


def rows_of(key, lead=""):
    allowed = ", ".join(f'`"{choice}"`' for choice in key["choices"]) or key["range"]
    meaning = cell(key["meaning"]) + (f" ({allowed})" if allowed else "")
    has_default = key["default"] not in (None, [])
    default = f"`{json.dumps(key['default'], ensure_ascii=False)}`" if has_default else "required" if key["required"] else ""
    yield f"| `{lead}{key['name']}` | {key['unit']} | {default} | {meaning} |"

    # Keys that lie deeper repeat those of the level above.
    for inner in key["keys"] if not lead else []:
        yield from rows_of(inner, f"{key['name']}{'[]' if key['type'] == 'list' else ''}.")


def cell(text):
    return re.sub(r"([|*<])", r"\\\1", text)


def agree(written, printed):
    """True if two lines have the same words, and numbers that differ by no more than their last digit."""
    if NUMBER.sub("#", written).split() != NUMBER.sub("#", printed).split():
        return False
    pairs = zip(NUMBER.finditer(written), NUMBER.finditer(printed))
    return all(abs(float(one[0]) - float(other[0])) <= 1.001 * last_digit(one) for one, other in pairs)


def last_digit(number):
    """A whole number under 1,000 is a count or an input, and must be the same."""
    if number[1] or number[2]:
        return 10.0 ** (int(number[2] or 0) - len(number[1] or ""))
    size = abs(int(number[0]))
    zeros = len(number[0]) - len(number[0].rstrip("0"))
    return 0 if size < 1000 else min(10**zeros, size / 100)


def unprinted(text):
    """The numbers that the prose gives in bold, and that no command of the page has printed."""
    printed = {number[0] for block in FENCE.finditer(text) if block[1] == "console" for number in NUMBER.finditer(block[3])}
    bold = re.findall(r"\*\*(-?\d.*?)\*\*", FENCE.sub("", text))
    return [number[0] for words in bold for number in NUMBER.finditer(words) if number[0] not in printed]


def unrun(text):
    """Commands of the tool that stand outside a console block. Only those that never end, or need a cluster, may."""
    others = FENCE.sub(lambda block: "" if block[1] == "console" or block[2] else block[0], text)
    commands = re.findall(r"^\s*(?:\$ )?axifracture .*", others, re.MULTILINE)
    return [command.strip() for command in commands if not re.search(r"axifracture studio|--slurm", command)]


if __name__ == "__main__":
    for page in map(Path, sys.argv[1:]) if sys.argv[1:] else PAGES:
        text = refreshed(page, copies_figures=True)
        page.write_text(text, encoding="utf-8")
        for remark, found in (("not printed", unprinted(text)), ("not run", unrun(text))):
            if found:
                print(f"{page}: {remark}: {found}")
