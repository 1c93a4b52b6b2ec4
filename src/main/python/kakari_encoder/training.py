"""Fine-tunes the network on the train splits. A stopped run goes on from its last checkpoint."""

import logging
import lzma
import random
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict
from itertools import islice
from pathlib import Path

import torch
from transformers import AutoTokenizer

from kakari_encoder import treebank
from kakari_encoder.batch import Batch
from kakari_encoder.network import Network, pretrained
from kakari_encoder.objective import outcome
from kakari_encoder.run import Run, Settings
from kakari_encoder.targets import Example, examples
from kakari_encoder.vocabulary import normalise, prune

_BASE_RATE = 2.5e-4
_NEW_RATE = 1.5e-3
_WARM_UP = 0.04
_STEPS_A_CHECKPOINT = 100
_RAW_LINES_A_FILE = 4000

_log = logging.getLogger(__name__)

Documents = list[list[Example]]


def train(run: Run, settings: Settings, data: Path, drills: Path | None = None) -> None:
    """Drills are generated sentences. They are easy to learn, so only the last epoch has them."""
    documents = [
        d for corpus in treebank.CORPORA for d in treebank.read_split(data, corpus, "train")
    ]
    if not run.checkpoint.exists():
        _begin(run, settings, documents, data / "raw")
    network, state = run.load()
    if state["settings"] != asdict(settings):
        raise ValueError(f"{run.folder} holds a run with other settings: {state['settings']}")
    optimiser = _optimiser(network, settings)
    if state["optimiser"]:
        optimiser.load_state_dict(state["optimiser"])
    learned = _examples(run, documents)
    drilled = _examples(run, treebank.read_documents(drills)) if drills else []
    dev = {c: _examples(run, treebank.read_split(data, c, "dev")) for c in treebank.CORPORA}
    step = 0
    for epoch in range(settings.epochs):
        chosen = learned + drilled if epoch + 1 == settings.epochs else learned
        batches = _shuffled(chosen, settings.batch_pieces, f"{settings.seed} {epoch}")
        for at, batch in enumerate(batches):
            step += 1
            if step <= state["step"]:
                continue
            torch.manual_seed(settings.seed * 1_000_000 + step)
            progress = (epoch + (at + 0.5) / len(batches)) / settings.epochs
            loss = _step(network, optimiser, Batch(batch), progress, settings)
            if step % 20 == 0:
                _log.info("step %d, %.1f%% done, loss %.3f", step, 100 * progress, loss)
            if step % _STEPS_A_CHECKPOINT == 0 or at + 1 == len(batches):
                saved = {"network": network.state_dict(), "optimiser": optimiser.state_dict()}
                run.save(state | saved | {"step": step})
        if step > state["step"]:
            for corpus, held_out in dev.items():
                _log.info("epoch %d, %s dev: %s", epoch + 1, corpus, evaluate(network, held_out))


@torch.no_grad()
def evaluate(network: Network, documents: Documents) -> dict[str, float]:
    """The percentage of each kind of decision that is right, given the treebank's own chunks."""
    network.eval()
    right: Counter[str] = Counter()
    counted: Counter[str] = Counter()
    for batch in _batches(documents, 500):
        found = outcome(network, Batch(batch))
        right += found.right
        counted += found.counted
    return {task: round(100 * right[task] / count, 2) for task, count in counted.items()}


def _begin(run: Run, settings: Settings, documents: list[treebank.Document], raw: Path) -> None:
    sentences = [sentence for document in documents for sentence in document]
    texts = [sentence.text for sentence in sentences]
    for file in sorted(raw.glob("*.txt.xz")):
        with lzma.open(file, "rt", encoding="utf-8") as lines:
            texts += (line.strip() for line in islice(lines, 0, 5 * _RAW_LINES_A_FILE, 5))
    whole = AutoTokenizer.from_pretrained(settings.base).backend_tokenizer
    tokenizer, kept = prune(whole, map(normalise, texts))
    word_tags = sorted({tag for sentence in sentences for _, tag in sentence.words})
    torch.manual_seed(settings.seed)
    network = pretrained(settings.base, settings.layers, kept, len(word_tags))
    _log.info("%s", network.shape)
    run.begin(tokenizer, word_tags)
    run.save(
        {
            "settings": asdict(settings),
            "shape": asdict(network.shape),
            "network": network.state_dict(),
            "optimiser": None,
            "step": 0,
        }
    )


def _examples(run: Run, documents: list[treebank.Document]) -> Documents:
    tokenizer, word_tags = run.tokenizer(), run.word_tags()
    return [examples(document, tokenizer, word_tags) for document in documents]


def _shuffled(documents: Documents, pieces: int, seed: str) -> list[Documents]:
    """Documents whose longest sentences are about as long go together, which saves padding."""
    chance = random.Random(seed)

    def length(document: list[Example]) -> float:
        return max(len(example.sentence.text) for example in document) * chance.uniform(0.85, 1.15)

    batches = list(_batches(sorted(documents, key=length), pieces))
    return chance.sample(batches, len(batches))


def _batches(documents: Documents, pieces: int) -> Iterator[Documents]:
    batch: Documents = []
    size = 0
    for document in documents:
        batch.append(document)
        size += sum(len(example.tokenised.ids) for example in document)
        if size >= pieces:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _optimiser(network: Network, settings: Settings) -> torch.optim.Optimizer:
    """The pieces' vectors stay as they are, so those that no treebank has still fit the rest."""
    transformer = network.encoder.transformer
    transformer.requires_grad_(False)
    transformer.layers[settings.frozen_layers :].requires_grad_(True)
    base = set(transformer.parameters())
    groups = [
        {"params": [p for p in transformer.parameters() if p.requires_grad], "peak": _BASE_RATE},
        {"params": [p for p in network.parameters() if p not in base], "peak": _NEW_RATE},
    ]
    return torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.02, fused=True)


def _step(
    network: Network,
    optimiser: torch.optim.Optimizer,
    batch: Batch,
    progress: float,
    settings: Settings,
) -> float:
    network.train()
    for group in optimiser.param_groups:
        group["lr"] = group["peak"] * min(progress / _WARM_UP, (1 - progress) / (1 - _WARM_UP))
    loss = outcome(network, batch).loss / settings.batch_pieces
    optimiser.zero_grad()
    torch.autograd.backward(loss)
    torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
    optimiser.step()
    return loss.item()
