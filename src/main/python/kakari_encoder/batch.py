"""Lays documents end to end, as lists of indices with no padding."""

import torch
from torch import Tensor

from kakari_encoder import labels, slots
from kakari_encoder.targets import Example
from kakari_encoder.treebank import Chunk


class Table:
    """Rows of whole numbers that are read by column."""

    def __init__(self, width: int) -> None:
        self.width = width
        self.rows: list[tuple[int, ...]] = []

    def __len__(self) -> int:
        return len(self.rows)

    def add(self, *row: int) -> None:
        self.rows.append(row)

    def tensors(self) -> list[Tensor]:
        return list(torch.tensor(self.rows, dtype=torch.long).reshape(-1, self.width).T.clone())


class Batch:
    def __init__(self, documents: list[list[Example]]) -> None:
        self.piece_counts: list[int] = []
        self.lengths: list[int] = []
        self.pieces = Table(2)
        """Id and position."""
        self.characters = Table(3)
        """Piece, place in it, and own number."""
        self.tags = Table(3)
        """A character's boundary, word tag and entity tag."""
        self.spans = Table(3)
        """Begin, end, and whether it is a base phrase."""
        self.arcs = Table(5)
        """Dependent, head, gap, and the row of `choices` and the column that the arc has."""
        self.choices = Table(2)
        """For each dependent, the column of its true head, and whether it is a base phrase."""
        self.links = Table(6)
        """For each true arc: dependent, head, gap, label, and its cases down and up."""
        self.predicates = Table(1)
        self.pairs = Table(4)
        """Predicate, candidate, distance and kinship."""
        self.pair_cells = Table(2)
        """For each pair, the row of `predicates` and the column that it has."""
        self.answers = Table(3)
        """Row of `predicates`, case, and the column of a right filler."""
        for document in documents:
            first_phrases: list[int] = []
            for at, example in enumerate(document):
                offset = self._add_text(example)
                self._add_chunks(example.sentence.bunsetsu, offset, None)
                first_phrases.append(len(self.spans))
                self._add_chunks(example.sentence.phrases, offset, example)
                self._add_slots(document[: at + 1], first_phrases)

    def _add_text(self, example: Example) -> int:
        text, first_piece, offset = example.tokenised, len(self.pieces), len(self.characters)
        self.piece_counts.append(len(text.ids))
        self.lengths.append(len(text.tokens))
        self.pieces.rows += [(piece, position) for position, piece in enumerate(text.ids)]
        tokens = [first_piece + token for token in text.tokens]
        self.characters.rows += zip(tokens, text.places, text.characters, strict=True)
        self.tags.rows += zip(example.boundaries, example.tags, example.entities, strict=True)
        return offset

    def _add_chunks(self, chunks: list[Chunk], offset: int, cases: Example | None) -> None:
        first, level = len(self.spans), int(cases is not None)
        for i, chunk in enumerate(chunks):
            self.spans.add(offset + chunk.begin, offset + chunk.end, level)
            if not i < chunk.head < len(chunks):
                continue
            for column, head in enumerate(range(i + 1, len(chunks))):
                gap = chunks[head].begin - chunk.end
                self.arcs.add(first + i, first + head, gap, len(self.choices), column)
            self.choices.add(chunk.head - i - 1, level)
            self.links.add(
                first + i,
                first + chunk.head,
                chunks[chunk.head].begin - chunk.end,
                labels.ARC_LABELS.index(chunk.label),
                cases.down[i] if cases else labels.IGNORED,
                cases.up[i] if cases else labels.IGNORED,
            )

    def _add_slots(self, so_far: list[Example], first_phrases: list[int]) -> None:
        """The first columns of a predicate's row are the special fillers."""
        chains = []
        for example in so_far[::-1][: slots.LOOK_BACK + 1]:
            heads = [phrase.head for phrase in example.sentence.phrases]
            chains.append([slots.ancestors(heads, phrase) for phrase in range(len(heads))])
        columns: dict[tuple[int, int], int] = {}
        for slot in so_far[-1].slots:
            if slot.case == 0:
                columns = self._add_predicate(slot.predicate, chains, first_phrases)
            for column in [*slot.special, *(columns[place] for place in slot.phrases)]:
                self.answers.add(len(self.predicates) - 1, slot.case, column)

    def _add_predicate(
        self, predicate: int, chains: list[list[list[int]]], first_phrases: list[int]
    ) -> dict[tuple[int, int], int]:
        columns: dict[tuple[int, int], int] = {}
        for back, sentence in enumerate(chains):
            for candidate, chain in enumerate(sentence):
                if (back, candidate) == (0, predicate):
                    continue
                columns[back, candidate] = len(labels.SPECIAL_FILLERS) + len(columns)
                self.pair_cells.add(len(self.predicates), columns[back, candidate])
                self.pairs.add(
                    first_phrases[-1] + predicate,
                    first_phrases[-1 - back] + candidate,
                    slots.distance(back, predicate, candidate),
                    slots.kinship(None if back else chains[0][predicate], chain),
                )
        self.predicates.add(first_phrases[-1] + predicate)
        return columns
