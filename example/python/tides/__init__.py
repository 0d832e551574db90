"""Predicts the tides of a harbour."""

from ._harbour import Harbour, Tide

__all__ = ["Harbour", "Tide"]
