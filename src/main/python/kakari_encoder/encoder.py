"""Gives each character a vector: a pretrained transformer, then a BiLSTM over characters.

Word pieces often straddle a word boundary, so boundaries are decided by character. Texts lie end
to end, and are padded only for attention and the LSTM, which saves about half of the work.
"""

import torch
from torch import Tensor, nn
from torch.nn import functional

from kakari_encoder import labels
from kakari_encoder.vocabulary import CHARACTER_BUCKETS, LAST

LSTM_GAIN = 3.0

_CHARACTER_WIDTH = 64
_DROPOUT = 0.1


class Padding:
    """Moves rows between one long list and a rectangle with a line for each text."""

    def __init__(self, counts: list[int]) -> None:
        lengths = torch.tensor(counts)[:, None]
        steps = torch.arange(max(counts))[None, :]
        starts = lengths.cumsum(0) - lengths
        self.mask = steps < lengths
        self.forwards = starts + torch.minimum(steps, lengths - 1)
        self.backwards = starts + (lengths - 1 - steps).clamp(min=0)
        self.cells = self.mask.flatten().nonzero()[:, 0]

    def pad(self, rows: Tensor, reverse: bool = False) -> Tensor:
        index = self.backwards if reverse else self.forwards
        return rows.index_select(0, index.flatten()).view(*index.shape, -1)

    def unpad(self, padded: Tensor, reverse: bool = False) -> Tensor:
        rows = padded.flatten(0, 1).index_select(0, self.cells)
        return rows.index_select(0, self.backwards[self.mask]) if reverse else rows


class TransformerLayer(nn.Module):
    """A layer of BERT."""

    def __init__(self, width: int, inner: int, heads: int, epsilon: float) -> None:
        super().__init__()
        self.heads = heads
        self.attend = nn.Linear(width, 3 * width)
        self.merge = nn.Linear(width, width)
        self.first_norm = nn.LayerNorm(width, epsilon)
        self.widen = nn.Linear(width, inner)
        self.narrow = nn.Linear(inner, width)
        self.second_norm = nn.LayerNorm(width, epsilon)
        self.dropout = nn.Dropout(_DROPOUT)

    def forward(self, rows: Tensor, padding: Padding) -> Tensor:
        split = padding.pad(self.attend(rows)).view(*padding.mask.shape, 3, self.heads, -1)
        query, key, value = split.permute(2, 0, 3, 1, 4)
        mask = padding.mask[:, None, None, :]
        seen = functional.scaled_dot_product_attention(query, key, value, mask)
        merged = self.merge(padding.unpad(seen.transpose(1, 2).flatten(2)))
        rows = self.first_norm(rows + self.dropout(merged))
        changed = self.narrow(functional.gelu(self.widen(rows)))
        result: Tensor = self.second_norm(rows + self.dropout(changed))
        return result


class Transformer(nn.Module):
    def __init__(
        self,
        pieces: int,
        positions: int,
        width: int,
        inner: int,
        heads: int,
        layers: int,
        epsilon: float,
    ) -> None:
        super().__init__()
        self.pieces = nn.Embedding(pieces, width)
        self.positions = nn.Embedding(positions, width)
        self.norm = nn.LayerNorm(width, epsilon)
        self.layers = nn.ModuleList(
            TransformerLayer(width, inner, heads, epsilon) for _ in range(layers)
        )

    def forward(self, ids: Tensor, positions: Tensor, counts: list[int]) -> Tensor:
        padding = Padding(counts)
        rows: Tensor = self.norm(self.pieces(ids) + self.positions(positions))
        for layer in self.layers:
            rows = layer(rows, padding)
        return rows


class Encoder(nn.Module):
    def __init__(self, transformer: Transformer, word_tags: int) -> None:
        super().__init__()
        width = transformer.pieces.embedding_dim
        self.transformer = transformer
        self.norm = nn.LayerNorm(width)
        self.places = nn.Embedding(LAST + 1, width)
        self.characters = nn.Embedding(CHARACTER_BUCKETS, _CHARACTER_WIDTH)
        self.spread = nn.Linear(_CHARACTER_WIDTH, width)
        self.forwards = nn.LSTM(width, width // 2, batch_first=True)
        self.backwards = nn.LSTM(width, width // 2, batch_first=True)
        self.last_norm = nn.LayerNorm(width)
        self.boundary_scores = nn.Sequential(
            nn.Linear(width, width // 2), nn.GELU(), nn.Linear(width // 2, labels.BUNSETSU + 1)
        )
        self.entities = nn.Sequential(
            nn.Linear(width, width // 2), nn.GELU(), nn.Linear(width // 2, labels.ENTITY_TAGS)
        )
        # Word tags are not exported. Learning them helps the other tasks.
        self.tags = nn.Linear(width, word_tags)
        self.dropout = nn.Dropout(_DROPOUT)
        # A character that training never meets then adds next to nothing.
        nn.init.normal_(self.characters.weight, std=0.05)
        nn.init.normal_(self.spread.weight, std=0.3)
        nn.init.normal_(self.places.weight, std=0.3)

    def forward(
        self, pieces: Tensor, tokens: Tensor, places: Tensor, characters: Tensor, counts: list[int]
    ) -> Tensor:
        padding = Padding(counts)
        rows = self.norm(pieces).index_select(0, tokens) + self.places(places)
        rows = self.dropout(rows + self.spread(self.characters(characters)))
        left = padding.unpad(self.forwards(padding.pad(rows))[0])
        right = padding.unpad(self.backwards(padding.pad(rows, True))[0], True)
        # An LSTM's outputs are small beside normalised rows, so they are scaled up.
        vectors: Tensor = self.last_norm(rows + LSTM_GAIN * torch.cat([left, right], 1))
        return vectors
