"""A tiny treebank and a tiny base with random weights, so that no test needs a network."""

import pytest
import torch
from tokenizers import Tokenizer, models, pre_tokenizers, processors
from transformers import BertConfig, BertModel, PreTrainedTokenizerFast

SPECIAL = ["<s>", "<pad>", "</s>", "<unk>"]


def word(surface, pos, subpos="*"):
    return f"{surface} {surface} {surface} {pos} 0 {subpos} 0 * 0 * 0"


def document(name, person):
    """花子が本を買った。読んだ。, in which the second verb omits both arguments."""
    ga = f'<rel type="ガ" target="{person}" sid="{name}-1" id="0"/>'
    wo = f'<rel type="ヲ" target="本" sid="{name}-1" id="1"/>'
    writer = '<rel type="ニ" target="著者"/>'
    return [
        f"# S-ID:{name}-1",
        *("* 2D", f"+ 2D <NE:PERSON:{person}>", word(person, "名詞", "人名"), word("が", "助詞")),
        *("* 2D", "+ 2D", word("本", "名詞"), word("を", "助詞")),
        *("* -1D", f"+ -1D {ga}{wo}{writer}", word("買った", "動詞"), word("。", "特殊")),
        "EOS",
        f"# S-ID:{name}-2",
        *("* -1D", f"+ -1D {ga}{wo}", word("読んだ", "動詞"), word("。", "特殊")),
        "EOS",
    ]


@pytest.fixture(scope="session")
def data(tmp_path_factory):
    root = tmp_path_factory.mktemp("data")
    for corpus, lists, person in (("kwdlc", "id/split_for_pas", "花子"), ("wac", "id", "一郎")):
        (root / corpus / "knp").mkdir(parents=True)
        (root / corpus / lists).mkdir(parents=True)
        lines = document(corpus, person)
        (root / corpus / "knp" / f"{corpus}.knp").write_text("\n".join(lines) + "\n", "utf-8")
        for split in ("train", "dev"):
            (root / corpus / lists / f"{split}.id").write_text(f"{corpus}\n", "utf-8")
    return root


@pytest.fixture(scope="session")
def base(tmp_path_factory):
    folder = tmp_path_factory.mktemp("base")
    pieces = [*SPECIAL, "▁", "った", "hello", *"花子一郎が本を買った。読んだ"]
    tokenizer = Tokenizer(models.Unigram([(piece, -1.0) for piece in pieces], unk_id=3))
    tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
    tokenizer.post_processor = processors.TemplateProcessing(
        single="<s> $A </s>", special_tokens=[("<s>", 0), ("</s>", 2)]
    )
    PreTrainedTokenizerFast(tokenizer_object=tokenizer).save_pretrained(folder)
    torch.manual_seed(0)
    config = BertConfig(
        vocab_size=len(pieces),
        hidden_size=32,
        num_hidden_layers=2,
        num_attention_heads=2,
        intermediate_size=64,
    )
    BertModel(config, add_pooling_layer=False).save_pretrained(folder)
    return str(folder)
