"""The base of every block of a design: it turns people's text into typed values in SI."""

from typing import Any

from pydantic import BaseModel, ConfigDict, ValidationInfo, model_validator

from plomada.design.declaring.reading import Reading, record_of
from plomada.design.declaring.values import declared_decimal, read_value
from plomada.problems import field_path

__all__ = ["Block", "read_value"]


class Block(BaseModel):
    """Validate with the context `{"partial": True}` to skip the consistency checks, as the examples of rules do.

    That is the way for trees written in code, where a point is decimal unless `decimal` says otherwise.
    What a user wrote goes through `submission_from`, which guesses nothing and places each error.
    """

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def expand(cls, written: Any) -> Any:
        """Rewrite a short form (a pair for a point, a name for a bar) as the block's keys, still as text."""
        return written

    @classmethod
    def implied(cls, values: dict[str, Any]) -> dict[str, Any]:
        """The values that were read, with any that follow from them beyond doubt."""
        return values

    @model_validator(mode="before")
    @classmethod
    def _read(cls, written: Any, info: ValidationInfo) -> Any:
        if isinstance(written, cls):
            return written
        reading = Reading(declared_decimal(written) or "point", partial=bool((info.context or {}).get("partial")))
        block = reading.value(record_of(cls), written, ())
        if reading.faults:
            raise ValueError("\n".join(f"{field_path(place)}: {cause.en}" for place, cause in reading.faults))
        return {name: getattr(block, name) for name in block.model_fields_set}
