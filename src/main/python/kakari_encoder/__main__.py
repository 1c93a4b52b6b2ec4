"""The command line: train, then export."""

import argparse
import logging
import sys
from dataclasses import asdict
from pathlib import Path

import torch

from kakari_encoder.export import export
from kakari_encoder.reference import write_reference
from kakari_encoder.run import Run, Settings
from kakari_encoder.training import train


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m kakari_encoder", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    training = commands.add_parser("train", help="fine-tune a base, or go on with a stopped run")
    training.add_argument("--data", type=Path, required=True, help="holds kwdlc/, wac/ and raw/")
    training.add_argument("--drills", type=Path, help="generated sentences, in KNP's format")
    for name, default in asdict(Settings()).items():
        option = "--" + name.replace("_", "-")
        training.add_argument(option, type=type(default), default=default, help="%(default)s")
    exporting = commands.add_parser("export", help="write the latest checkpoint for Java")
    exporting.add_argument("file", type=Path, help="such as models/encoder/encoder.bin")
    comparing = commands.add_parser("reference", help="write the scores that Java's test expects")
    comparing.add_argument("file", type=Path, help="JSON lines, each with a text")
    for command in commands.choices.values():
        command.add_argument("--run", type=Path, required=True, help="the folder of checkpoints")
    return parser


def main() -> None:
    options = _parser().parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    logging.getLogger("kakari_encoder").setLevel(logging.INFO)
    # Numbers too small for a float's normal range slow a processor many times over.
    torch.set_flush_denormal(True)
    run = Run(options.run)
    try:
        if options.command == "train":
            settings = Settings(**{name: getattr(options, name) for name in asdict(Settings())})
            train(run, settings, options.data, options.drills)
        elif options.command == "export":
            export(run.load()[0], run.tokenizer_file, options.file)
        else:
            write_reference(run, options.file)
    except (OSError, ValueError) as error:
        sys.exit(f"kakari_encoder: {error}")


main()
