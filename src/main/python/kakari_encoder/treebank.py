"""Reads treebanks in KNP's format."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

CORPORA = {"kwdlc": "id/split_for_pas", "wac": "id"}
"""Each corpus's folder, and where in it the lists of its splits are."""

_UNIT = re.compile(r"([*+]) (?:\d+ )?(-?\d+)([DPIA])(?: |$)")
_RELATION = re.compile(r'<rel type="([^"]+)"[^>]*? target="([^"]*)"(?: sid="([^"]*)" id="(\d+)")?')
_ENTITY = re.compile(r"<NE:([A-Z]+):(.+?)>(?=<|$)")
_PREDICATES = {"動詞", "形容詞", "判定詞"}
_WORD_FIELDS = 11


@dataclass(frozen=True)
class Relation:
    """A <rel> tag. One that points outside the text has no sentence."""

    case: str
    target: str
    sentence: str
    phrase: int


@dataclass
class Chunk:
    """A bunsetsu or a base phrase, by character offsets."""

    begin: int
    end: int
    head: int
    label: str
    relations: list[Relation]
    entities: list[tuple[str, str]]
    is_predicate: bool = False


@dataclass
class Sentence:
    name: str = ""
    text: str = ""
    words: list[tuple[int, str]] = field(default_factory=list)
    """Each word's first offset and its tag."""
    bunsetsu: list[Chunk] = field(default_factory=list)
    phrases: list[Chunk] = field(default_factory=list)


Document = list[Sentence]


def read_split(data: Path, corpus: str, split: str) -> list[Document]:
    """The documents of a corpus's train or dev split, in the order of its list."""
    files = {file.stem: file for file in (data / corpus / "knp").rglob("*.knp")}
    names = (data / corpus / CORPORA[corpus] / f"{split}.id").read_text("utf-8").split()
    if missing := [name for name in names if name not in files]:
        raise FileNotFoundError(f"{data / corpus / 'knp'} has no {missing[0]}.knp")
    return [list(_sentences(files[name])) for name in names]


def read_documents(file: Path) -> list[Document]:
    """The documents of one file. Sentences such as a-1 and a-2 belong together."""
    runs = groupby(_sentences(file), key=lambda sentence: sentence.name.rpartition("-")[0])
    return [list(sentences) for _, sentences in runs]


def _sentences(file: Path) -> Iterator[Sentence]:
    sentence = Sentence()
    for line in file.read_text("utf-8").split("\n"):
        if line == "EOS":
            yield sentence
            sentence = Sentence()
        elif line.startswith("# S-ID:"):
            sentence.name = line.split(" ")[1].removeprefix("S-ID:")
        elif unit := _UNIT.match(line):
            at = len(sentence.text)
            relations = [
                Relation(case, target, name, int(phrase or -1))
                for case, target, name, phrase in _RELATION.findall(line)
            ]
            chunk = Chunk(at, at, int(unit[2]), unit[3], relations, _ENTITY.findall(line))
            (sentence.bunsetsu if unit[1] == "*" else sentence.phrases).append(chunk)
        elif len(fields := line.split(" ")) >= _WORD_FIELDS:
            _add_word(sentence, fields)


def _add_word(sentence: Sentence, fields: list[str]) -> None:
    surface, pos, fine_pos, form = fields[0], fields[3], fields[5], fields[9]
    sentence.words.append((len(sentence.text), f"{pos} {fine_pos} {form}"))
    sentence.text += surface.replace("\\␣", " ")
    for chunk in (*sentence.bunsetsu[-1:], *sentence.phrases[-1:]):
        chunk.end = len(sentence.text)
        chunk.is_predicate |= pos in _PREDICATES
