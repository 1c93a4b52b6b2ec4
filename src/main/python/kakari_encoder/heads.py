"""Scores spans and pairs of spans, given the characters' vectors."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from kakari_encoder import labels, slots

LONGEST_GAP = 255

GAP_BUCKETS = [min(gap, 4 + int(2 * (gap - 4) ** 0.4)) if gap > 4 else gap for gap in range(256)]
"""By the number of characters between two chunks. Far gaps share a bucket."""

LINK_WIDTHS = [len(labels.ARC_LABELS), len(labels.LINK_CASES), len(labels.LINK_CASES)]

_DROPOUT = 0.15


class PairScorer(nn.Module):
    """One hidden layer over the sum and the product of two spans' projections."""

    def __init__(self, width: int, hidden: int, outputs: int, *features: int) -> None:
        super().__init__()
        self.first = nn.Linear(width, 2 * hidden)
        self.second = nn.Linear(width, 2 * hidden)
        self.features = nn.ModuleList(nn.Embedding(size, hidden) for size in features)
        self.output = nn.Linear(hidden, outputs)
        for table in self.features.parameters():
            nn.init.normal_(table, std=0.2)

    def forward(self, spans: Tensor, firsts: Tensor, seconds: Tensor, *features: Tensor) -> Tensor:
        first_term, first_factor = self.first(spans).index_select(0, firsts).chunk(2, 1)
        second_term, second_factor = self.second(spans).index_select(0, seconds).chunk(2, 1)
        hidden = first_term + second_term + first_factor * second_factor
        for table, feature in zip(self.features, features, strict=True):
            hidden = hidden + table(feature)
        scores: Tensor = self.output(functional.gelu(hidden))
        return scores


class Heads(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        hidden, gaps, cases = 2 * width // 3, max(GAP_BUCKETS) + 1, len(labels.SLOT_CASES)
        self.pooler = nn.Linear(3 * width, width)
        self.levels = nn.Embedding(2, width)
        self.norm = nn.LayerNorm(width)
        self.arcs = PairScorer(width, hidden, 1, gaps)
        self.links = PairScorer(width, hidden, sum(LINK_WIDTHS), gaps)
        self.fillers = PairScorer(width, hidden, cases, slots.DISTANCES, slots.KINSHIPS)
        self.specials = nn.Sequential(
            nn.Linear(width, hidden),
            nn.GELU(),
            nn.Linear(hidden, cases * len(labels.SPECIAL_FILLERS)),
        )
        self.dropout = nn.Dropout(_DROPOUT)
        nn.init.normal_(self.levels.weight, std=0.2)

    def pool(self, vectors: Tensor, begins: Tensor, ends: Tensor, levels: Tensor) -> Tensor:
        """From a span's first character, its last, and the mean of all."""
        sums = functional.pad(vectors.cumsum(0), (0, 0, 1, 0))
        mean = (sums.index_select(0, ends) - sums.index_select(0, begins)) / (ends - begins)[
            :, None
        ]
        parts = [vectors.index_select(0, begins), vectors.index_select(0, ends - 1), mean]
        pooled = functional.gelu(self.pooler(torch.cat(parts, 1)) + self.levels(levels))
        spans: Tensor = self.dropout(self.norm(pooled))
        return spans

    def arc_scores(self, spans: Tensor, firsts: Tensor, seconds: Tensor, gaps: Tensor) -> Tensor:
        scores: Tensor = self.arcs(spans, firsts, seconds, _buckets(gaps))
        return scores[:, 0]

    def link_scores(
        self, spans: Tensor, firsts: Tensor, seconds: Tensor, gaps: Tensor
    ) -> list[Tensor]:
        """Of each label, of each case down, and of each case up."""
        return list(self.links(spans, firsts, seconds, _buckets(gaps)).split(LINK_WIDTHS, 1))

    def filler_scores(self, spans: Tensor, *pairs: Tensor) -> Tensor:
        """For each predicate, candidate, distance and kinship: a score for each case."""
        scores: Tensor = self.fillers(spans, *pairs)
        return scores

    def special_scores(self, spans: Tensor) -> Tensor:
        """For each span and case, the score of each special filler."""
        scores: Tensor = self.specials(spans)
        return scores.reshape(len(spans), len(labels.SLOT_CASES), len(labels.SPECIAL_FILLERS))


def _buckets(gaps: Tensor) -> Tensor:
    return torch.tensor(GAP_BUCKETS)[gaps.clamp(max=LONGEST_GAP)]
