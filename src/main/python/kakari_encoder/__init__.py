"""Trains the encoder of Kakari's accurate setting. See docs/encoder.md."""
