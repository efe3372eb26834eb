"""Convert every record of a corpus to each XML format, and judge what was written.

usage: conversions_validate.py DRI CORPUS

Each file must be valid to xmllint. Except as oai_dc, it must also pass `dri,dri-ingest`, unless
a mandatory field is missing.
"""

import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from oracles import json_lines, refused_by_xmllint

FORMS = {"qdc": "qdc", "oai-dc": "oai-dc", "mods": "mods-3-5", "marcxml": "marcxml"}
NOT_RECORDS = {"schemas", "mads"}


def faults_beyond_missing_fields(dri: Path, folder: Path) -> Counter[str]:
    faults: Counter[str] = Counter()
    for entry in json_lines(
        dri, "check", "--profile", "dri,dri-ingest", "--format", "json", folder
    ):
        errors = [finding for finding in entry["findings"] if finding["severity"] == "error"]
        faults.update(
            f"{error['rule']}: {error['message'][:100]}"
            for error in errors
            if error["rule"] not in ("dri/missing", "ingest/missing")
        )
    return faults


def main(dri: str, corpus: str) -> int:
    inputs = [
        path
        for path in sorted(Path(corpus).iterdir())
        if path.is_dir() and path.name not in NOT_RECORDS
    ]
    failed = 0
    for target, form in FORMS.items():
        with tempfile.TemporaryDirectory() as out:
            done = subprocess.run(
                [dri, "convert", "--to", target, "--out", out, *inputs],
                capture_output=True,
                check=False,
            )
            files = sorted(Path(out).iterdir())
            invalid = refused_by_xmllint(Path(corpus, "schemas"), form, files)
            faults = (
                faults_beyond_missing_fields(Path(dri), Path(out))
                if target != "oai-dc"
                else Counter()
            )
            print(
                f"{target}: {len(files)} files, {len(invalid)} invalid, {faults.total()} other errors"
            )
            for line in [*(f"{file.name}: {why}" for file, why in invalid.items()), *faults][:10]:
                print(f"  {line[:240]}")
            failed += len(invalid) + faults.total() + (done.returncode > 1 or not files)
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
