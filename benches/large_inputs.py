"""Large inputs, made by repeating the valid records of a corpus."""

import itertools
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree

sys.path.append(str(Path(__file__).parent.parent / "scripts"))
from oracles import refused_by_xmllint

MARC = "http://www.loc.gov/MARC21/slim"
MODS = "http://www.loc.gov/mods/v3"
EAD = "urn:isbn:1-931666-22-9"


def valid_files(corpus: Path, folder: str, form: str) -> list[Path]:
    files = sorted((corpus / folder).glob("*.xml"))
    refused = refused_by_xmllint(corpus / "schemas", form, files)
    return [file for file in files if file not in refused]


def written(element: ElementTree.Element, namespace: str) -> bytes:
    """The element without its ids, which could not stand twice, and in the default namespace."""
    for each in element.iter():
        each.tag = each.tag.removeprefix(f"{{{namespace}}}")
        for name in ("id", "ID"):
            each.attrib.pop(name, None)
    return ElementTree.tostring(element, encoding="unicode").encode().strip() + b"\n"


def fill(path: Path, head: bytes, records: Iterable[bytes], tail: bytes, size: int) -> Path:
    with path.open("wb") as out:
        out.write(head)
        for record in itertools.takewhile(lambda _: out.tell() < size, itertools.cycle(records)):
            out.write(record)
        out.write(tail)
    return path


def collection(
    files: list[Path], namespace: str, root: str, name: str, path: Path, size: int
) -> Path:
    found = [
        each for file in files for each in ElementTree.parse(file).iter(f"{{{namespace}}}{name}")
    ]
    records = [written(record, namespace) for record in found]
    return fill(
        path, f'<{root} xmlns="{namespace}">\n'.encode(), records, f"</{root}>\n".encode(), size
    )


def marcxml(corpus: Path, path: Path, size: int) -> Path:
    return collection(
        valid_files(corpus, "marcxml", "marcxml"), MARC, "collection", "record", path, size
    )


def mods(corpus: Path, path: Path, size: int) -> Path:
    return collection(
        valid_files(corpus, "mods", "mods"), MODS, "modsCollection", "mods", path, size
    )


def finding_aid(corpus: Path, path: Path, size: int, rank: int) -> Path:
    """One of the largest valid finding aids, with its components repeated."""
    by_size = sorted(
        valid_files(corpus, "ead2002", "ead-xsd"), key=lambda file: -file.stat().st_size
    )
    root = ElementTree.parse(by_size[rank]).getroot()
    dsc = next(root.iter(f"{{{EAD}}}dsc"))
    components = [child for child in dsc if re.search(r"}c(01)?$", child.tag)]
    records = [written(component, EAD) for component in components]
    dsc[:], dsc.text = [], "COMPONENTS"
    root.set("xmlns", EAD)
    head, tail = written(root, EAD).split(b"COMPONENTS")
    return fill(path, head, records, tail, size)


def binary_marc(corpus: Path, path: Path, size: int) -> Path:
    largest = sorted((corpus / "marc21").glob("*.mrc"), key=lambda file: file.stat().st_size)[-3:]
    records = [
        record + b"\x1d" for file in largest for record in file.read_bytes().split(b"\x1d")[:-1]
    ]
    return fill(path, b"", records, b"", size)
