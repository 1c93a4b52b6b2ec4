"""A predicate's ガ, ヲ and ニ slots, and the phrases that could fill them."""

import re
from dataclasses import dataclass

from kakari_encoder import labels
from kakari_encoder.treebank import Document, Relation

LOOK_BACK = 3
"""How many earlier sentences are searched for a filler."""

_FARTHEST = 12
_MOST_STEPS = 3

DISTANCES = 2 * _FARTHEST + 1 + LOOK_BACK
KINSHIPS = (_MOST_STEPS + 1) * (_MOST_STEPS + 2)

_EXOPHOR = re.compile("|".join(labels.SPECIAL_FILLERS[1:]))


@dataclass(frozen=True)
class Slot:
    """Any one of the fillers is a right answer. With none, the answer is out of reach."""

    predicate: int
    case: int
    phrases: list[tuple[int, int]]
    """How many sentences back each filler is, and its number there."""
    special: list[int]


def slots(document: Document, at: int) -> list[Slot]:
    """The three slots of each predicate of a document's sentence."""
    return [
        _slot(document, at, predicate, case)
        for predicate, phrase in enumerate(document[at].phrases)
        if phrase.is_predicate
        for case in range(len(labels.SLOT_CASES))
    ]


def _slot(document: Document, at: int, predicate: int, case: int) -> Slot:
    """The nearest kind of filler wins: linked, in the sentence, in the text, outside it."""
    phrases = document[at].phrases
    given = [r for r in phrases[predicate].relations if r.case == labels.SLOT_CASES[case]]
    found = [_place(document, at, relation) for relation in given]
    places = [place for place in found if place and place != (0, predicate)]
    here = [place for place in places if place[0] == 0]
    linked = [
        (0, other)
        for _, other in here
        if phrases[other].head == predicate or phrases[predicate].head == other
    ]
    if any(relation.sentence for relation in given):
        return Slot(predicate, case, linked or here or places, [])
    exophors = [match[0] for relation in given if (match := _EXOPHOR.match(relation.target))]
    return Slot(predicate, case, [], [labels.SPECIAL_FILLERS.index(e) for e in exophors or [""]])


def _place(document: Document, at: int, relation: Relation) -> tuple[int, int] | None:
    for back in range(min(at, LOOK_BACK) + 1):
        sentence = document[at - back]
        if sentence.name == relation.sentence and 0 <= relation.phrase < len(sentence.phrases):
            return back, relation.phrase
    return None


def distance(back: int, predicate: int, candidate: int) -> int:
    """In the same sentence, how many phrases apart they are. Otherwise, how many sentences."""
    if back:
        return 2 * _FARTHEST + back
    return _FARTHEST + max(-_FARTHEST, min(_FARTHEST, candidate - predicate))


def ancestors(heads: list[int], phrase: int) -> list[int]:
    """A phrase, its head, that one's head, and so on."""
    chain = [phrase]
    while chain[-1] < heads[chain[-1]] < len(heads):
        chain.append(heads[chain[-1]])
    return chain


def kinship(predicate: list[int] | None, candidate: list[int]) -> int:
    """The steps from each of two phrases to where their chains of ancestors meet.

    A predicate in a later sentence has no chain here, and the steps are to the root.
    """
    shared = len(set(candidate).intersection(predicate)) if predicate else 1
    row = min(len(predicate) - shared, _MOST_STEPS) if predicate else _MOST_STEPS + 1
    return row * (_MOST_STEPS + 1) + min(len(candidate) - shared, _MOST_STEPS)
