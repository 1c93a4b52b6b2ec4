"""The whole network, and how it starts from a pretrained base."""

from dataclasses import asdict, dataclass

import torch
from torch import Tensor, nn
from transformers import AutoModel

from kakari_encoder.encoder import Encoder, Transformer
from kakari_encoder.heads import Heads

_LAYER_PARTS = {
    "merge": "attention.output.dense",
    "first_norm": "attention.output.LayerNorm",
    "widen": "intermediate.dense",
    "narrow": "output.dense",
    "second_norm": "output.LayerNorm",
}


@dataclass(frozen=True)
class Shape:
    pieces: int
    positions: int
    width: int
    inner: int
    heads: int
    layers: int
    epsilon: float


class Network(nn.Module):
    def __init__(self, shape: Shape, word_tags: int) -> None:
        super().__init__()
        self.shape = shape
        self.encoder = Encoder(Transformer(**asdict(shape)), word_tags)
        self.heads = Heads(shape.width)


def pretrained(base: str, layers: int, kept_pieces: list[int], word_tags: int) -> Network:
    """Starts from the first layers of a BERT or an XLM-R, by its name on the hub or its folder."""
    model = AutoModel.from_pretrained(base)
    config, given = model.config, model.state_dict()
    if config.model_type not in ("bert", "xlm-roberta"):
        raise ValueError(f"{base} is a {config.model_type}; only bert and xlm-roberta can be used")
    if layers > config.num_hidden_layers:
        raise ValueError(f"{base} has only {config.num_hidden_layers} layers")
    first_position = 0 if config.model_type == "bert" else config.pad_token_id + 1
    positions = given["embeddings.position_embeddings.weight"][first_position:]
    weights: dict[str, Tensor] = {
        "pieces.weight": given["embeddings.word_embeddings.weight"][kept_pieces],
        "positions.weight": positions + given["embeddings.token_type_embeddings.weight"][0],
    }
    for kind in ("weight", "bias"):
        weights[f"norm.{kind}"] = given[f"embeddings.LayerNorm.{kind}"]
        for layer in range(layers):
            ours, theirs = f"layers.{layer}", f"encoder.layer.{layer}"
            weights[f"{ours}.attend.{kind}"] = torch.cat(
                [given[f"{theirs}.attention.self.{p}.{kind}"] for p in ("query", "key", "value")]
            )
            for part, their_part in _LAYER_PARTS.items():
                weights[f"{ours}.{part}.{kind}"] = given[f"{theirs}.{their_part}.{kind}"]
    shape = Shape(
        len(kept_pieces),
        len(positions),
        config.hidden_size,
        config.intermediate_size,
        config.num_attention_heads,
        layers,
        config.layer_norm_eps,
    )
    network = Network(shape, word_tags)
    network.encoder.transformer.load_state_dict(weights)
    return network
