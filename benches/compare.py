"""Time `dri check --format json` beside its peers, and print the ratios.

usage: compare.py CORPUS [RUNS]

CORPUS has the folders ead2002, mods, marcxml, marc21 and schemas. Needs GNU time, xmllint,
yaz-marcdump and pymarc.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import large_inputs

ROOT = Path(__file__).parent.parent
MB = 1_000_000
PYMARC = "import sys, pymarc\nfor _ in pymarc.MARCReader(open(sys.argv[1], 'rb')): pass"

Command = list[str | Path]


@dataclass
class Input:
    name: str
    make: Callable[[Path, Path, int], Path]
    size: int
    schema: str | None


INPUTS = [
    Input("MARCXML", large_inputs.marcxml, 100 * MB, "MARC21slim.xsd"),
    Input("MODS", large_inputs.mods, 50 * MB, "mods-3-8.xsd"),
    *(
        Input(
            f"Finding aid {rank + 1}",
            partial(large_inputs.finding_aid, rank=rank),
            20 * MB,
            "ead.xsd",
        )
        for rank in range(6)
    ),
    Input("Binary MARC", large_inputs.binary_marc, 30 * MB, None),
]


def built(*target: str) -> Path:
    command = ["cargo", "build", "--release", "--message-format", "json", *target]
    lines = subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, check=True
    ).stdout.splitlines()
    return Path([path for line in lines if (path := json.loads(line).get("executable"))][-1])


def seconds(command: Command) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    if done.returncode > 1 or b"Traceback" in done.stderr:
        raise RuntimeError(f"{command}: {done.stderr[-500:]!r}")
    return time.perf_counter() - start


def medians(commands: dict[str, Command], runs: int) -> dict[str, float]:
    """The commands take turns, so that a busy moment falls on all alike."""
    rounds = [{name: seconds(command) for name, command in commands.items()} for _ in range(runs)]
    return {name: statistics.median(times[name] for times in rounds) for name in commands}


def peak_mib(command: Command) -> float:
    done = subprocess.run(
        ["time", "-f", "%M", *command],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        check=False,
    )
    return int(done.stderr.split()[-1]) / 1024


def main(corpus_name: str, runs: str = "7") -> None:
    corpus = Path(corpus_name)
    os.environ["XML_CATALOG_FILES"] = str(corpus / "schemas/catalog.xml")
    dri, bare_parse = built("-p", "dri-cli"), built("--bench", "bare_parse")

    def check(path: Path, jobs: int) -> Command:
        return [dri, "check", "--format", "json", "--jobs", str(jobs), path]

    with tempfile.TemporaryDirectory() as scratch:
        for each in INPUTS:
            suffix = "xml" if each.schema else "mrc"
            path = each.make(corpus, Path(scratch, f"large.{suffix}"), each.size)
            tenth = each.make(corpus, Path(scratch, f"tenth.{suffix}"), each.size // 10)
            peers: dict[str, Command] = {
                "pymarc": [sys.executable, "-c", PYMARC, path],
                "yaz-marcdump": ["yaz-marcdump", "-o", "json", path],
            }
            if each.schema:
                xmllint: Command = [
                    "xmllint",
                    "--nonet",
                    "--noout",
                    "--stream",
                    "--schema",
                    corpus / "schemas" / each.schema,
                    path,
                ]
                peers = {"roxmltree": [bare_parse, path], "xmllint": xmllint}
            took = medians(
                {"one": check(path, 1), "two": check(path, 2), "tenth": check(tenth, 1)} | peers,
                int(runs),
            )
            size, small = path.stat().st_size, tenth.stat().st_size
            print(f"\n{each.name}, {size / MB:.0f} MB: {took['one']:.2f} s with one thread\n")
            for peer in peers:
                print(
                    f"- time against {peer}: {took['one'] / took[peer]:.2f} with one thread, {took['two'] / took[peer]:.2f} with two"
                )
            print(f"- two threads against one: {took['one'] / took['two']:.2f} times as fast")
            print(
                f"- ten times the input: {took['one'] / took['tenth'] * 10 * small / size:.1f} times the time"
            )
            output = subprocess.run(check(tenth, 1), capture_output=True, check=False).stdout
            print(f"- output against input: {len(output) / small:.1f} times the size")
            print(f"- peak memory with two threads: {peak_mib(check(path, 2)):.0f} MiB", flush=True)
        huge = large_inputs.marcxml(corpus, Path(scratch, "large.xml"), 1000 * MB)
        print(f"\nMARCXML, 1 GB: peak memory with two threads {peak_mib(check(huge, 2)):.0f} MiB\n")
    for sample in sorted((ROOT / "examples/records").iterdir()):
        print(f"- {sample.name}: {medians({'': check(sample, 1)}, 50)[''] * 1000:.1f} ms")


if __name__ == "__main__":
    if len(sys.argv) <= 1:
        sys.exit(__doc__)
    main(*sys.argv[1:])
