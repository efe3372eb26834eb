"""Running `dri` and xmllint over many files at once."""

import json
import os
import re
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

SCHEMAS = {
    "ead-xsd": ("--schema", "ead.xsd"),
    "ead-dtd": ("--dtdvalid", "ead.dtd"),
    "mods": ("--schema", "mods-3-8.xsd"),
    "mods-3-5": ("--schema", "mods-3-5.xsd"),
    "marcxml": ("--schema", "MARC21slim.xsd"),
    "qdc": ("--schema", "driver-qdc-marcrel.xsd"),
    "oai-dc": ("--schema", "oai_dc.xsd"),
}
FILES_A_CALL = 500


def refused_by_xmllint(schemas: Path, form: str, files: Sequence[Path]) -> dict[Path, str]:
    """The files that are not valid, each with xmllint's first complaint."""
    option, schema = SCHEMAS[form]
    environment = os.environ | {"XML_CATALOG_FILES": str(schemas / "catalog.xml")}
    refused: dict[Path, str] = {}
    for start in range(0, len(files), FILES_A_CALL):
        batch = files[start : start + FILES_A_CALL]
        command = ["xmllint", "--nonet", "--noout", option, str(schemas / schema), *map(str, batch)]
        done = subprocess.run(command, env=environment, capture_output=True, check=False)
        said = done.stderr.decode(errors="replace")
        if done.returncode not in (0, 1, 3, 4):
            raise RuntimeError(said[:500])
        failed = r"(?m)^(?:(.+) fails to validate|Document (.+) does not validate|(.+?):\d+: parser error)"
        for name in {"".join(groups) for groups in re.findall(failed, said)}:
            complaint = re.search(rf"(?m)^{re.escape(name)}:\d+: (.*error.*)", said)
            refused[Path(name)] = complaint[1] if complaint else "invalid"
    return refused


def json_lines(dri: Path, *arguments: str | Path) -> Iterator[dict[str, Any]]:
    done = subprocess.run([dri, *arguments], capture_output=True, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr.decode(errors="replace")[:500])
    return (json.loads(line) for line in done.stdout.splitlines())
