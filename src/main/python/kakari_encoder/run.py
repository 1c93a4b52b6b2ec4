"""The folder of one training run: its settings, tokenizer and latest checkpoint."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import torch
from tokenizers import Tokenizer

from kakari_encoder.network import Network, Shape


@dataclass(frozen=True)
class Settings:
    base: str = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    layers: int = 9
    frozen_layers: int = 3
    epochs: int = 3
    batch_pieces: int = 450
    seed: int = 1


class Run:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.tokenizer_file = folder / "tokenizer.json"
        self.tags_file = folder / "word-tags.json"
        self.checkpoint = folder / "checkpoint.pt"

    def tokenizer(self) -> Tokenizer:
        return Tokenizer.from_file(str(self.tokenizer_file))

    def word_tags(self) -> list[str]:
        return list(json.loads(self.tags_file.read_text("utf-8")))

    def begin(self, tokenizer: Tokenizer, word_tags: list[str]) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        tokenizer.save(str(self.tokenizer_file), pretty=False)
        self.tags_file.write_text(json.dumps(word_tags, ensure_ascii=False), "utf-8")

    def save(self, state: dict[str, Any]) -> None:
        """A stop in the middle leaves the checkpoint before this one whole."""
        partial = self.checkpoint.with_suffix(".partial")
        torch.save(state, partial)
        partial.replace(self.checkpoint)

    def load(self) -> tuple[Network, dict[str, Any]]:
        """The network of the latest checkpoint, and all that was saved with it."""
        if not self.checkpoint.exists():
            raise FileNotFoundError(f"{self.folder} has no checkpoint; train first")
        state = torch.load(self.checkpoint, weights_only=True)
        network = Network(Shape(**state["shape"]), len(self.word_tags()))
        network.load_state_dict(state["network"])
        return network, state
