"""Turns a treebank's sentence into what the network should say of it."""

from dataclasses import dataclass

from tokenizers import Tokenizer

from kakari_encoder import labels
from kakari_encoder.slots import Slot, slots
from kakari_encoder.treebank import Chunk, Document, Sentence
from kakari_encoder.vocabulary import Tokenised, normalise, tokenise


@dataclass(frozen=True)
class Example:
    """Boundaries, tags and entities go by character; down and up by base phrase."""

    sentence: Sentence
    tokenised: Tokenised
    boundaries: list[int]
    tags: list[int]
    entities: list[int]
    down: list[int]
    """The case in which a phrase is its head's argument, as in 本を→読む."""
    up: list[int]
    """The case in which a phrase's head is its argument, as in 読んだ→本."""
    slots: list[Slot]


def examples(document: Document, tokenizer: Tokenizer, word_tags: list[str]) -> list[Example]:
    numbers = {tag: number for number, tag in enumerate(word_tags)}
    return [
        Example(
            sentence,
            tokenise(tokenizer, normalise(sentence.text)),
            _boundaries(sentence),
            _tags(sentence, numbers),
            _entities(sentence),
            [_case(sentence, phrase.head, i) for i, phrase in enumerate(sentence.phrases)],
            [_case(sentence, i, phrase.head) for i, phrase in enumerate(sentence.phrases)],
            slots(document, at),
        )
        for at, sentence in enumerate(document)
    ]


def _boundaries(sentence: Sentence) -> list[int]:
    found = [labels.NOTHING] * len(sentence.text)
    for begin, _ in sentence.words:
        found[begin] = labels.WORD
    for kind, chunks in ((labels.PHRASE, sentence.phrases), (labels.BUNSETSU, sentence.bunsetsu)):
        for chunk in chunks:
            found[chunk.begin] = kind
    return found


def _tags(sentence: Sentence, numbers: dict[str, int]) -> list[int]:
    found = [labels.IGNORED] * len(sentence.text)
    for begin, tag in sentence.words:
        found[begin] = numbers.get(tag, labels.IGNORED)
    return found


def _entities(sentence: Sentence) -> list[int]:
    found = [0] * len(sentence.text)
    for phrase in sentence.phrases:
        for kind, written in phrase.entities:
            text = written.replace("\\␣", " ")
            begin = sentence.text.rfind(text, 0, phrase.end)
            if begin >= 0:
                found[begin : begin + len(text)] = _entity_tags(kind, len(text))
    return found


def _entity_tags(kind: str, length: int) -> list[int]:
    if kind not in labels.ENTITY_TYPES:
        return [labels.IGNORED] * length
    first = 1 + 2 * labels.ENTITY_TYPES.index(kind)
    return [first] + [first + 1] * (length - 1)


def _case(sentence: Sentence, predicate: int, argument: int) -> int:
    phrases: list[Chunk] = sentence.phrases
    if not 0 <= predicate < len(phrases):
        return 0
    cases = [
        labels.LINK_CASES.index(relation.case)
        for relation in phrases[predicate].relations
        if (relation.sentence, relation.phrase) == (sentence.name, argument)
        and relation.case in labels.LINK_CASES
    ]
    return min(cases, default=0)
