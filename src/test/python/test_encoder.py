import gzip
import struct
from dataclasses import replace

import numpy as np
import onnxruntime
import pytest
import torch

from kakari_encoder import labels, training
from kakari_encoder.batch import Batch
from kakari_encoder.export import export
from kakari_encoder.objective import character_vectors
from kakari_encoder.run import Run, Settings
from kakari_encoder.targets import examples
from kakari_encoder.treebank import read_split
from kakari_encoder.vocabulary import normalise


@pytest.fixture(scope="module")
def settings(base):
    return Settings(base=base, layers=2, frozen_layers=0, epochs=150, batch_pieces=40)


@pytest.fixture(scope="module")
def run(settings, data, tmp_path_factory):
    run = Run(tmp_path_factory.mktemp("run"))
    training.train(run, settings, data)
    return run


@pytest.fixture(scope="module")
def document(run, data):
    return examples(read_split(data, "kwdlc", "dev")[0], run.tokenizer(), run.word_tags())


def test_normalising_keeps_one_character_for_one():
    assert normalise("ＡＢ１㈱…ｶ") == "AB1㈱…カ"


def test_pieces_that_no_text_uses_are_dropped(run):
    assert "った" in run.tokenizer().get_vocab()
    assert "hello" not in run.tokenizer().get_vocab()


def test_targets_reach_earlier_sentences_and_the_writer(document):
    first, second = document
    assert first.boundaries == [3, 0, 1, 3, 1, 3, 0, 0, 1]
    assert first.entities[:3] == [3, 4, 0]
    assert [labels.LINK_CASES[case] for case in first.down[:2]] == ["ガ", "ヲ"]
    assert [labels.SPECIAL_FILLERS[kind] for kind in first.slots[2].special] == ["著者"]
    assert [slot.phrases for slot in second.slots] == [[(1, 0)], [(1, 1)], []]


def test_every_head_learns_its_treebank(run, document):
    figures = training.evaluate(run.load()[0], [document])
    assert {"bunsetsu head", "case", "entity character", "filled slot"} <= figures.keys()
    assert set(figures.values()) == {100}


def test_a_stopped_run_ends_as_an_unbroken_one(run, settings, data, tmp_path, monkeypatch):
    class StoppedRun(Run):
        def save(self, state):
            super().save(state)
            if state["step"] == 10:
                raise KeyboardInterrupt

    monkeypatch.setattr(training, "_STEPS_A_CHECKPOINT", 10)
    with pytest.raises(KeyboardInterrupt):
        training.train(StoppedRun(tmp_path), settings, data)
    training.train(Run(tmp_path), settings, data)
    torch.testing.assert_close(Run(tmp_path).load()[0].state_dict(), run.load()[0].state_dict())


def test_other_settings_are_refused(run, settings, data):
    with pytest.raises(ValueError, match="other settings"):
        training.train(run, replace(settings, seed=2), data)


def exported_graphs(network, run, file):
    export(network, run.tokenizer_file, file)
    header = b"KAKARI\0\x0ctext encoder\0\0\0\x01"
    assert file.read_bytes().startswith(header)
    content, parts = gzip.decompress(file.read_bytes()[len(header) :]), []
    while content:
        end = 4 + struct.unpack(">i", content[:4])[0]
        parts.append(content[4:end])
        content = content[end:]
    return [onnxruntime.InferenceSession(part) for part in parts[1:]]


def assert_alike(graph, expected, *inputs):
    """Bytes in place of floats may change an output by a few hundredths of its range."""
    feed = {
        given.name: np.asarray(value)
        for given, value in zip(graph.get_inputs(), inputs, strict=True)
    }
    for found, wanted in zip(graph.run(None, feed), expected, strict=True):
        wanted = wanted.reshape(found.shape).numpy()
        np.testing.assert_allclose(found, wanted, atol=0.03 * np.abs(wanted).max())


@torch.no_grad()
def test_exported_graphs_compute_what_pytorch_does(run, document, tmp_path):
    network = run.load()[0].eval()
    characters, pooler, arcs, fillers = exported_graphs(network, run, tmp_path / "encoder.bin")
    encoder, heads, batch = network.encoder, network.heads, Batch([document])
    vectors = character_vectors(network, batch)
    one, two = (example.tokenised for example in document)
    assert_alike(
        characters,
        [
            vectors,
            encoder.boundary_scores(vectors).log_softmax(1),
            encoder.entities(vectors).log_softmax(1),
        ],
        one.ids + two.ids,
        [*range(len(one.ids)), *range(len(two.ids))],
        [len(one.ids), len(two.ids)],
        one.tokens + [len(one.ids) + token for token in two.tokens],
        one.places + two.places,
        one.characters + two.characters,
        batch.lengths,
    )
    spans = heads.pool(vectors, *batch.spans.tensors())
    assert_alike(pooler, [spans], vectors, *batch.spans.tensors())
    pairs = batch.arcs.tensors()[:3]
    links = [scores.log_softmax(1) for scores in heads.link_scores(spans, *pairs)]
    assert_alike(arcs, [heads.arc_scores(spans, *pairs), *links], spans, *pairs)
    pairs = batch.pairs.tensors()
    assert_alike(
        fillers, [heads.filler_scores(spans, *pairs), heads.special_scores(spans)], spans, *pairs
    )
