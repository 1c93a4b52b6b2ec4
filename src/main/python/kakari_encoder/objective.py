"""The loss of a batch, and how many of its decisions the network gets right."""

from collections import Counter

import torch
from torch import Tensor
from torch.nn import functional

from kakari_encoder import labels
from kakari_encoder.batch import Batch
from kakari_encoder.network import Network

_IMPOSSIBLE = -1e4


class Outcome:
    """A loss, and by task the decisions that were right and all that were counted."""

    def __init__(self) -> None:
        self.loss = torch.zeros(())
        self.right: Counter[str] = Counter()
        self.counted: Counter[str] = Counter()

    def count(self, task: str, right: Tensor) -> None:
        self.right[task] += int(right.sum())
        self.counted[task] += len(right)

    def classify(
        self, task: str, scores: Tensor, truth: Tensor, weight: float, skip_zero: bool = False
    ) -> None:
        """With skip_zero, a decision is not counted if both sides say class 0, which is none."""
        self.loss = self.loss + weight * functional.cross_entropy(scores, truth, reduction="sum")
        chosen = scores.argmax(1)
        counted = truth != labels.IGNORED
        if skip_zero:
            counted &= (truth > 0) | (chosen > 0)
        self.count(task, (chosen == truth)[counted])


def character_vectors(network: Network, batch: Batch) -> Tensor:
    pieces = network.encoder.transformer(*batch.pieces.tensors(), batch.piece_counts)
    vectors: Tensor = network.encoder(pieces, *batch.characters.tensors(), batch.lengths)
    return vectors


def outcome(network: Network, batch: Batch) -> Outcome:
    found, encoder = Outcome(), network.encoder
    vectors = character_vectors(network, batch)
    boundaries, tags, entities = batch.tags.tensors()
    found.classify("boundary", encoder.boundary_scores(vectors), boundaries, 0.7)
    found.classify("word tag", encoder.tags(vectors), tags, 0.2)
    found.classify("entity character", encoder.entities(vectors), entities, 0.5, skip_zero=True)
    spans = network.heads.pool(vectors, *batch.spans.tensors())
    if batch.choices:
        _add_dependencies(found, network, batch, spans)
    if batch.answers:
        _add_slots(found, network, batch, spans)
    return found


def _add_dependencies(found: Outcome, network: Network, batch: Batch, spans: Tensor) -> None:
    *arcs, rows, columns = batch.arcs.tensors()
    heads, levels = batch.choices.tensors()
    table = torch.full((len(heads), int(columns.max()) + 1), _IMPOSSIBLE)
    table[rows, columns] = network.heads.arc_scores(spans, *arcs)
    found.classify("bunsetsu head", table[levels == 0], heads[levels == 0], 1.0)
    found.classify("phrase head", table[levels == 1], heads[levels == 1], 0.7)
    *links, label, down, up = batch.links.tensors()
    label_scores, down_scores, up_scores = network.heads.link_scores(spans, *links)
    found.classify("label", label_scores, label, 0.4, skip_zero=True)
    cases = torch.cat([down_scores, up_scores])
    found.classify("case", cases, torch.cat([down, up]), 0.5, skip_zero=True)


def _add_slots(found: Outcome, network: Network, batch: Batch, spans: Tensor) -> None:
    """A slot's loss is that of all its right fillers together."""
    (predicates,) = batch.predicates.tensors()
    rows, columns = batch.pair_cells.tensors()
    specials = len(labels.SPECIAL_FILLERS)
    width = int(columns.max()) + 1 if batch.pairs else specials
    table = torch.full((len(predicates), len(labels.SLOT_CASES), width), _IMPOSSIBLE)
    table[:, :, :specials] = network.heads.special_scores(spans[predicates])
    table[rows, :, columns] = network.heads.filler_scores(spans, *batch.pairs.tensors())
    right = torch.zeros(table.shape, dtype=torch.bool)
    right[tuple(batch.answers.tensors())] = True
    reachable = right.any(2)
    logs, right = table.log_softmax(2)[reachable], right[reachable]
    found.loss = found.loss - 0.6 * logs.masked_fill(~right, _IMPOSSIBLE).logsumexp(1).sum()
    chosen = logs.argmax(1)
    hits = right.gather(1, chosen[:, None])[:, 0]
    found.count("filled slot", hits[(chosen > 0) | ~right[:, 0]])
