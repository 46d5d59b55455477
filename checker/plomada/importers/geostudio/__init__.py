"""GeoStudio (SLOPE/W) `.gsz`: the model as XML, and a folder of CSV results for each solved analysis."""

from plomada.importers.geostudio.results import model_entries, read_geostudio

__all__ = ["model_entries", "read_geostudio"]
