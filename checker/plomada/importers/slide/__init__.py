"""Slide: the model (`.sli`) and its results (`.s01`) as text, loose or in a zip (`.slim`)."""

from plomada.importers.slide.results import model_entries, read_slide, read_texts

__all__ = ["model_entries", "read_slide", "read_texts"]
