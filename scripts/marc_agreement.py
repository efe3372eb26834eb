"""Compare our reading of binary MARC with yaz-marcdump's, field by field.

usage: marc_agreement.py MARC_FIELDS FILE...

MARC_FIELDS is the built example of that name. Records are paired by their position.
"""

import json
import subprocess
import sys
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

Field = list[str]


def normal(field: Field) -> Field:
    return [unicodedata.normalize("NFC", part) for part in field]


def by_yaz(record: bytes) -> list[Field] | None:
    charset = "utf-8" if record[9:10] == b"a" else "marc-8"
    command = ["yaz-marcdump", "-f", charset, "-t", "utf-8", "-o", "marcxml", "/dev/stdin"]
    try:
        root = ElementTree.fromstring(
            subprocess.run(command, input=record, capture_output=True, check=False).stdout
        )
    except ElementTree.ParseError:
        return None
    fields = [field for field in root.iter() if "tag" in field.attrib]
    return [
        [
            field.attrib["tag"],
            field.attrib["ind1"] + field.attrib["ind2"],
            *(sub.attrib["code"] + (sub.text or "") for sub in field),
        ]
        if "ind2" in field.attrib
        else [field.attrib["tag"], field.text or ""]
        for field in fields
    ]


def main(marc_fields: str, *files: str) -> None:
    compared = differing = 0
    for file in files:
        lines = subprocess.run(
            [marc_fields, file], capture_output=True, check=True
        ).stdout.splitlines()
        raw = [
            part.lstrip(b"\r\n") + b"\x1d"
            for part in Path(file).read_bytes().split(b"\x1d")
            if part.strip()
        ]
        for index, (line, record) in enumerate(zip(lines, raw)):
            ours, theirs = json.loads(line), by_yaz(record)
            if theirs is None or len(ours) != len(theirs):
                print(
                    f"{file} record {index}: {len(ours)} fields, but yaz reads {len(theirs or [])}"
                )
                continue
            compared += len(ours)
            for own, other in zip(map(normal, ours), map(normal, theirs)):
                if own != other:
                    differing += 1
                    print(f"{file} record {index}:\n  ours {own}\n  yaz  {other}")
    print(f"{compared} fields compared, {differing} differ")


if __name__ == "__main__":
    if len(sys.argv) <= 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
