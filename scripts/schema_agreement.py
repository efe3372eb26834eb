"""Compare the `schema` family with xmllint on seeded mutations of valid files.

usage: schema_agreement.py DRI CORPUS [MUTATIONS] [SEED]

CORPUS has the folders ead2002, mods, marcxml and qdc, and the official schemas with an XML
catalog in schemas. The exit status is 1 when agreement is under 99.5%.
"""

import random
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import cast
from xml.dom import minidom
from xml.dom.minidom import Element
from xml.parsers.expat import ExpatError

from oracles import json_lines, refused_by_xmllint

FOLDERS = {
    "ead-xsd": "ead2002",
    "ead-dtd": "ead2002",
    "mods": "mods",
    "marcxml": "marcxml",
    "qdc": "qdc",
}
SPOILT_VALUES = ["", " ", "x y", "Yes", "0", "-1", "12", "é", "1916-13", "a:b", "%zz", "http://a b"]
SIBLINGS_KEPT = 4


def children(parent: Element) -> list[Element]:
    return [node for node in parent.childNodes if isinstance(node, Element)]


def parent_of(element: Element) -> Element:
    return cast(Element, element.parentNode)


def root_of(document: minidom.Document) -> Element:
    return cast(Element, document.documentElement)


def attribute_names(element: Element) -> list[str]:
    return [name for name in element.attributes.keys() if not name.startswith("xmlns")]


def shorten(parent: Element) -> None:
    """Keeps a few children of each name, so that mutations reach the rare elements too."""
    seen: dict[str, int] = {}
    for child in children(parent):
        seen[child.tagName] = seen.get(child.tagName, 0) + 1
        if seen[child.tagName] > SIBLINGS_KEPT:
            parent.removeChild(child)
        else:
            shorten(child)


@dataclass
class Vocabulary:
    """The names and values that the valid files of one form use."""

    elements: list[str]
    attributes: list[tuple[str, str]]


@dataclass
class Mutation:
    chance: random.Random
    vocabulary: Vocabulary
    root: Element

    def pick(self, test: Callable[[Element], object] = bool) -> Element:
        """Each name is as likely as another, however often it stands."""
        fit = [element for element in self.root.getElementsByTagName("*") if test(element)]
        name = self.chance.choice(sorted({element.tagName for element in fit}))
        return self.chance.choice([element for element in fit if element.tagName == name])

    def drop(self) -> None:
        element = self.pick()
        parent_of(element).removeChild(element)

    def repeat(self) -> None:
        element = self.pick()
        parent_of(element).insertBefore(cast(Element, element.cloneNode(True)), element)

    def swap(self) -> None:
        element = self.pick(lambda element: len(children(parent_of(element))) > 1)
        parent = parent_of(element)
        other = self.chance.choice([child for child in children(parent) if child is not element])
        place = minidom.Text()
        parent.insertBefore(place, element)
        parent.replaceChild(element, other)
        parent.replaceChild(other, place)

    def rename(self) -> None:
        element = self.pick()
        name = self.chance.choice([*self.vocabulary.elements, element.localName + "s"])
        element.tagName = f"{element.prefix}:{name}" if element.prefix else name

    def move(self) -> None:
        """Leaves alone an element that may need its parent's namespace declarations."""
        element = self.pick(
            lambda element: (
                not any(k.startswith("xmlns") for k in parent_of(element).attributes.keys())
                or parent_of(element) is self.root
            )
        )
        parent_of(element).removeChild(element)
        target = self.pick()
        target.insertBefore(element, self.chance.choice([*children(target), None]))

    def add_attribute(self) -> None:
        self.pick().setAttribute(*self.chance.choice(self.vocabulary.attributes))

    def drop_attribute(self) -> None:
        element = self.pick(attribute_names)
        element.removeAttribute(self.chance.choice(attribute_names(element)))

    def spoil_attribute(self) -> None:
        element = self.pick(attribute_names)
        name = self.chance.choice(attribute_names(element))
        value = element.getAttribute(name)
        spoilt = [*SPOILT_VALUES, value.swapcase(), f" {value} ", value + "x", value[:-1]]
        element.setAttribute(name, self.chance.choice(spoilt))


KINDS = [
    Mutation.drop, Mutation.repeat, Mutation.swap, Mutation.rename, Mutation.move,
    Mutation.add_attribute, Mutation.drop_attribute, Mutation.spoil_attribute,
]  # fmt: skip


def valid_seeds(corpus: Path, form: str, folder: Path) -> list[str]:
    folder.mkdir()
    for file in sorted((corpus / FOLDERS[form]).glob("*.xml")):
        try:
            root = root_of(minidom.parse(str(file)))
        except (ExpatError, ValueError, LookupError):
            continue
        shorten(root)
        # DRI's guidelines print the relator namespace with a slash where its schema has a dot.
        text = root.toxml().replace("/marc/relators/", "/marc.relators/")
        (folder / file.name).write_text(text, encoding="utf-8")
    files = sorted(folder.iterdir())
    refused = refused_by_xmllint(corpus / "schemas", form, files)
    return [file.read_text(encoding="utf-8") for file in files if file not in refused]


def vocabulary_of(seeds: list[str]) -> Vocabulary:
    elements = [
        each for seed in seeds for each in minidom.parseString(seed).getElementsByTagName("*")
    ]
    values = {name: each.getAttribute(name) for each in elements for name in attribute_names(each)}
    usable = [pair for pair in values.items() if ":" not in pair[0] or pair[0].startswith("xml:")]
    return Vocabulary(
        sorted({each.localName for each in elements}), sorted([*usable, ("colour", "red")])
    )


def write_mutations(seeds: list[str], count: int, chance: random.Random, folder: Path) -> None:
    folder.mkdir()
    vocabulary, written = vocabulary_of(seeds), 0
    while written < count:
        root = root_of(minidom.parseString(chance.choice(seeds)))
        kind = chance.choice(KINDS)
        try:
            kind(Mutation(chance, vocabulary, root))
        except IndexError:  # The seed has nothing that this kind applies to.
            continue
        (folder / f"{written:05}-{kind.__name__}.xml").write_text(root.toxml(), encoding="utf-8")
        written += 1


def disagreements(dri: Path, schemas: Path, form: str, folder: Path) -> tuple[int, list[str]]:
    """How many files xmllint refuses, and a line for each that `dri` judges otherwise."""
    theirs = refused_by_xmllint(schemas, form, sorted(folder.iterdir()))
    ours = {
        Path(entry["file"]): finding["message"]
        for entry in json_lines(dri, "check", "--format", "json", folder)
        for finding in entry["findings"]
        if finding["severity"] == "error" and finding["rule"].startswith(("schema/", "xml/"))
    }
    lines = [f"{file.name}: only xmllint: {theirs[file]}" for file in theirs.keys() - ours.keys()]
    lines += [f"{file.name}: only dri: {ours[file]}" for file in ours.keys() - theirs.keys()]
    return len(theirs), sorted(lines)


def main(dri: str, corpus: str, mutations: str = "10000", seed: str = "1") -> int:
    each, missed = int(mutations) // len(FOLDERS), 0
    with tempfile.TemporaryDirectory() as scratch:
        for form in FOLDERS:
            seeds = valid_seeds(Path(corpus), form, Path(scratch, f"{form}-seeds"))
            write_mutations(seeds, each, random.Random(f"{seed}{form}"), Path(scratch, form))
            invalid, lines = disagreements(
                Path(dri), Path(corpus, "schemas"), form, Path(scratch, form)
            )
            print(
                f"{form}: {len(seeds)} seeds, {each} mutations, {invalid} invalid, {len(lines)} judged otherwise"
            )
            print("".join(f"  {line[:240]}\n" for line in lines), end="")
            missed += len(lines)
    agreement = 1 - missed / (each * len(FOLDERS))
    print(f"agreement: {agreement:.2%}")
    return int(agreement < 0.995)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
