"""Cuts text into word pieces exactly as the Java side does."""

import json
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from tokenizers import Tokenizer

CHARACTER_BUCKETS = 8191

WHOLE, FIRST, MIDDLE, LAST = range(4)
"""Where a character stands in its piece."""

_FOLDED = {"~": "〜", "～": "〜", "−": "-", "‐": "-"}


@dataclass(frozen=True)
class Tokenised:
    """A text's pieces, and for each character its piece, its place in it and its own number."""

    ids: list[int]
    tokens: list[int]
    places: list[int]
    characters: list[int]


def normalise(text: str) -> str:
    """NFKC, but only where it keeps one character for one. White space becomes ・."""
    return "".join(map(_plain, text))


def _plain(character: str) -> str:
    if character.isspace():
        return "・"
    if ord(character) > 0xFFFF:
        # The stand-ins of Java's Folding, for what one UTF-16 unit cannot hold.
        is_kanji = 0x20000 <= ord(character) <= 0x3FFFF
        return "䶵" if is_kanji else "ǂ" if character.isalpha() else "⁂"
    normal = unicodedata.normalize("NFKC", _FOLDED.get(character, character))
    return normal if len(normal) == 1 else character


def tokenise(tokenizer: Tokenizer, plain: str) -> Tokenised:
    """A character belongs to the last piece that covers it."""
    encoding = tokenizer.encode(plain)
    offsets = encoding.offsets
    tokens = [0] * len(plain)
    for piece, (begin, end) in enumerate(offsets):
        tokens[begin:end] = [piece] * (end - begin)
    places = []
    for at, piece in enumerate(tokens):
        opens, closes = at == offsets[piece][0], at + 1 == offsets[piece][1]
        places.append((WHOLE if closes else FIRST) if opens else LAST if closes else MIDDLE)
    return Tokenised(encoding.ids, tokens, places, [ord(c) % CHARACTER_BUCKETS for c in plain])


def prune(tokenizer: Tokenizer, texts: Iterable[str]) -> tuple[Tokenizer, list[int]]:
    """Keeps the pieces that the texts use, and every single Japanese or Latin character.

    Returns the smaller tokenizer, and the old id of each of its pieces.
    """
    description = json.loads(tokenizer.to_str())
    model = description["model"]
    if model["type"] != "Unigram":
        raise ValueError(f"the base's tokenizer must be a Unigram model, not {model['type']}")
    description["padding"] = description["truncation"] = None
    whole = Tokenizer.from_str(json.dumps(description))
    used = Counter(piece for text in texts for piece in whole.encode(text).ids)
    # Special pieces come first, and the template names them by id, so they stay where they are.
    specials = max([model["unk_id"], *whole.encode("").ids]) + 1
    kept = [
        old
        for old, (piece, _) in enumerate(model["vocab"])
        if old < specials or old in used or _is_common_character(piece)
    ]
    model["vocab"] = [model["vocab"][old] for old in kept]
    # Without this, the text "<s>" would be read as the start of a sentence.
    description["added_tokens"] = []
    return Tokenizer.from_str(json.dumps(description)), kept


def _is_common_character(piece: str) -> bool:
    return len(piece) == 1 and (piece.isascii() or piece.encode("cp932", "ignore") != b"")
