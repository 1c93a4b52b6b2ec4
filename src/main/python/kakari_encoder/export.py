"""Writes the file that Java reads: the tokenizer, then four ONNX graphs."""

import gzip
import struct
from pathlib import Path

import torch
from onnx import TensorProto
from torch import Tensor, nn

from kakari_encoder.encoder import LSTM_GAIN, Encoder, TransformerLayer
from kakari_encoder.graph import Graph
from kakari_encoder.heads import GAP_BUCKETS, LINK_WIDTHS, LONGEST_GAP, Heads, PairScorer
from kakari_encoder.network import Network

_KIND = b"text encoder"
_VERSION = 1


def export(network: Network, tokenizer_file: Path, file: Path) -> None:
    heads = network.heads
    graphs = [_characters(network.encoder), _spans(heads), _arcs(heads), _fillers(heads)]
    parts = [tokenizer_file.read_bytes(), *graphs]
    content = b"".join(struct.pack(">i", len(part)) + part for part in parts)
    header = b"KAKARI" + struct.pack(">H", len(_KIND)) + _KIND + struct.pack(">i", _VERSION)
    partial = file.with_suffix(".partial")
    partial.write_bytes(header + gzip.compress(content, 6, mtime=0))
    partial.replace(file)


def _characters(encoder: Encoder) -> bytes:
    g, transformer = Graph(), encoder.transformer
    names = ("ids", "positions", "piece_counts", "tokens", "places", "characters")
    ids, positions, piece_counts, tokens, places, characters = map(g.list_input, names)
    character_counts = g.list_input("character_counts")
    rows = g.op("Add", g.embed(transformer.pieces, ids), g.embed(transformer.positions, positions))
    rows = g.norm(transformer.norm, rows)
    for number, layer in enumerate(transformer.layers):
        assert isinstance(layer, TransformerLayer)
        rows = _layer(g, layer, rows, piece_counts, f"layer{number}_")
    rows = g.op("Gather", g.norm(encoder.norm, rows), tokens)
    rows = g.op("Add", rows, g.embed(encoder.places, places))
    rows = g.op("Add", rows, g.linear(encoder.spread, g.embed(encoder.characters, characters)))
    read = g.op("Mul", _lstm(g, encoder, rows, character_counts), g.constant(LSTM_GAIN))
    vectors = g.norm(encoder.last_norm, g.op("Add", rows, read))
    return g.serialise(
        vectors=vectors,
        boundaries=g.op("LogSoftmax", g.perceptron(encoder.boundary_scores, vectors)),
        entities=g.op("LogSoftmax", g.perceptron(encoder.entities, vectors)),
    )


def _layer(g: Graph, layer: TransformerLayer, rows: str, counts: str, prefix: str) -> str:
    """Attention runs text by text, because padding would change how its sums are rounded."""
    texts = g.op("SplitToSequence", g.byte_linear(layer.attend, rows), counts)
    inner = Graph(prefix)
    body = inner.finish(**{prefix + "seen": _attention(inner, layer, prefix + "text")})
    seen = g.op("ConcatFromSequence", g.op("SequenceMap", texts, body=body), axis=0)
    rows = g.norm(layer.first_norm, g.op("Add", rows, g.byte_linear(layer.merge, seen)))
    changed = g.byte_linear(layer.narrow, g.op("Gelu", g.byte_linear(layer.widen, rows)))
    return g.norm(layer.second_norm, g.op("Add", rows, changed))


def _attention(g: Graph, layer: TransformerLayer, name: str) -> str:
    width = layer.merge.in_features
    size = width // layer.heads
    split = g.op("Reshape", g.matrix_input(name), g.constant([-1, 3 * layer.heads, size]))
    query, key, value = g.ops("Split", 3, g.op("Transpose", split, perm=[1, 0, 2]), num_outputs=3)
    scores = g.op("MatMul", query, g.op("Transpose", key, perm=[0, 2, 1]))
    seen = g.op("MatMul", g.op("Softmax", g.op("Mul", scores, g.constant(size**-0.5))), value)
    return g.op("Reshape", g.op("Transpose", seen, perm=[1, 0, 2]), g.constant([-1, width]))


def _lstm(g: Graph, encoder: Encoder, rows: str, counts: str) -> str:
    """Pads the rows to [step, text], reads them both ways, and takes the padding out."""
    starts = g.op("CumSum", counts, g.constant(0), exclusive=1)
    longest = g.op("ReduceMax", counts, keepdims=0)
    steps = g.column(g.op("Range", g.constant(0), longest, g.constant(1)))
    index = g.op("Add", starts, g.op("Min", steps, g.op("Sub", counts, g.constant(1))))

    def both(name: str) -> Tensor:
        return torch.stack([_gates(one, name) for one in (encoder.forwards, encoder.backwards)])

    read = g.op(
        "LSTM",
        g.op("Gather", rows, index),
        g.weights(both("weight_ih_l0")),
        g.weights(both("weight_hh_l0")),
        g.constant(torch.cat([both("bias_ih_l0"), both("bias_hh_l0")], 1)),
        g.op("Cast", counts, to=TensorProto.INT32),
        direction="bidirectional",
        hidden_size=encoder.forwards.hidden_size,
    )
    by_text = g.op("Transpose", read, perm=[2, 0, 1, 3])
    flat = g.op("Reshape", by_text, g.constant([-1, 2 * encoder.forwards.hidden_size]))
    real = g.op("Reshape", g.op("Transpose", g.op("Less", steps, counts)), g.constant([-1]))
    return g.op("Compress", flat, real, axis=0)


def _gates(lstm: nn.LSTM, name: str) -> Tensor:
    """From PyTorch's order of gates to ONNX's."""
    enter, forget, cell, leave = lstm.get_parameter(name).chunk(4)
    return torch.cat([enter, leave, forget, cell])


def _spans(heads: Heads) -> bytes:
    g = Graph()
    vectors = g.matrix_input("vectors")
    begins, ends, levels = map(g.list_input, ("begins", "ends", "levels"))
    lasts = g.op("Sub", ends, g.constant(1))
    sums = g.op("CumSum", vectors, g.constant(0))
    first, last = g.op("Gather", vectors, begins), g.op("Gather", vectors, lasts)
    rest = g.op("Sub", g.op("Gather", sums, lasts), g.op("Gather", sums, begins))
    mean = g.op("Div", g.op("Add", first, rest), g.column(g.floats(g.op("Sub", ends, begins))))
    pooled = g.byte_linear(heads.pooler, g.op("Concat", first, last, mean, axis=1))
    pooled = g.op("Gelu", g.op("Add", pooled, g.embed(heads.levels, levels)))
    return g.serialise(spans=g.norm(heads.norm, pooled))


def _pairs(g: Graph, scorer: PairScorer, spans: str, firsts: str, seconds: str, *more: str) -> str:
    def halves(layer: nn.Linear, indices: str) -> list[str]:
        chosen = g.op("Gather", g.byte_linear(layer, spans), indices)
        return g.ops("Split", 2, chosen, axis=1, num_outputs=2)

    first, second = halves(scorer.first, firsts), halves(scorer.second, seconds)
    features = [g.embed(table, index) for table, index in zip(scorer.features, more, strict=True)]
    hidden = g.op("Sum", first[0], second[0], g.op("Mul", first[1], second[1]), *features)
    return g.linear(scorer.output, g.op("Gelu", hidden))


def _arcs(heads: Heads) -> bytes:
    g = Graph()
    spans = g.matrix_input("spans")
    firsts, seconds, gaps = map(g.list_input, ("firsts", "seconds", "gaps"))
    buckets = g.op("Gather", g.constant(GAP_BUCKETS), g.op("Min", gaps, g.constant(LONGEST_GAP)))
    links = _pairs(g, heads.links, spans, firsts, seconds, buckets)
    labels, down, up = g.ops("Split", 3, links, g.constant(LINK_WIDTHS), axis=1)
    return g.serialise(
        arcs=_pairs(g, heads.arcs, spans, firsts, seconds, buckets),
        labels=g.op("LogSoftmax", labels),
        down=g.op("LogSoftmax", down),
        up=g.op("LogSoftmax", up),
    )


def _fillers(heads: Heads) -> bytes:
    g = Graph()
    spans = g.matrix_input("spans")
    pairs = map(g.list_input, ("predicates", "candidates", "distances", "kinships"))
    return g.serialise(
        fillers=_pairs(g, heads.fillers, spans, *pairs),
        specials=g.perceptron(heads.specials, spans),
    )
