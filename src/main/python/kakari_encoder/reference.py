"""Writes what PyTorch makes of some texts, for the test that holds Java to the same."""

import json
from pathlib import Path

import torch
from torch import Tensor

from kakari_encoder.network import Network
from kakari_encoder.run import Run
from kakari_encoder.vocabulary import Tokenised, normalise, tokenise


@torch.no_grad()
def write_reference(run: Run, file: Path) -> None:
    """Rewrites a file of JSON lines. Each keeps its `text`, and gets the rest anew."""
    network, tokenizer = run.load()[0].eval(), run.tokenizer()
    lines = []
    for line in file.read_text("utf-8").splitlines():
        text = json.loads(line)["text"]
        cut = tokenise(tokenizer, normalise(text))
        found = {"text": text, "ids": cut.ids, "tokens": cut.tokens} | _scores(network, cut)
        lines.append(json.dumps(found, ensure_ascii=False, separators=(",", ":")) + "\n")
    file.write_text("".join(lines), "utf-8")


def _scores(network: Network, cut: Tokenised) -> dict[str, list[int]]:
    """Percentages: of each character's boundaries, and of each head of the first bunsetsu."""
    ids, encoder = torch.tensor(cut.ids), network.encoder
    pieces = encoder.transformer(ids, torch.arange(len(ids)), [len(ids)])
    characters = map(torch.tensor, (cut.tokens, cut.places, cut.characters))
    vectors = encoder(pieces, *characters, [len(cut.tokens)])
    boundaries = encoder.boundary_scores(vectors)
    inner = (boundaries[1:].argmax(1) == boundaries.shape[1] - 1).nonzero()[:, 0] + 1
    begins = torch.cat([torch.tensor([0]), inner])
    ends = torch.cat([inner, torch.tensor([len(vectors)])])
    spans = network.heads.pool(vectors, begins, ends, torch.zeros_like(begins))
    heads = torch.arange(1, len(spans))
    arcs = network.heads.arc_scores(spans, torch.zeros_like(heads), heads, inner - ends[0])
    return {"boundaries": _percent(boundaries), "ends": ends.tolist(), "heads": _percent(arcs)}


def _percent(scores: Tensor) -> list[int]:
    return (100 * scores.softmax(-1)).round().long().flatten().tolist()
