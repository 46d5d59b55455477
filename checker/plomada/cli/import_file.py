"""`plomada import FILE`: show what another program's result file holds."""

import argparse
import json
from dataclasses import replace
from pathlib import Path

from plomada.cli.output import tell, write
from plomada.problems import InputError, Problem
from plomada.text import Language, Text

_PAIR = Text("COLUMNA=VALOR", "COLUMN=VALUE")
_COLUMN = Text("COLUMNA", "COLUMN")
_NAME = Text("NOMBRE", "NAME")
_NOT_A_PAIR = Text("escriba «{flag} COLUMNA=VALOR», no «{written}»", "write '{flag} COLUMN=VALUE', not '{written}'")
_REPEATED = Text("{flag} nombra dos veces la columna «{column}»", "{flag} names column '{column}' twice")
_NEEDS = Text("{flag} solo se usa junto con {other}", "{flag} is only used together with {other}")


def configure(parser: argparse.ArgumentParser, language: Language) -> None:
    def say(es: str, en: str) -> str:
        return Text(es, en)(language)

    add, name, column = parser.add_argument, _NAME(language), _COLUMN(language)
    add("file", type=Path, metavar=say("ARCHIVO", "FILE"), help=".gsz, .slim, .stix, .txt, .csv, .xlsx")
    add("--format", choices=("text", "json"), default="text", help=say("formato de salida", "output format"))

    add = parser.add_argument_group(say("elegir un análisis", "choose an analysis")).add_argument
    add("--analysis", metavar=name, help=say("por su nombre", "by its name"))
    add("--method", metavar=name, help=say("por su método, p. ej. bishop", "by its method, such as bishop"))

    add = parser.add_argument_group(say("tomar un valor de una tabla", "take a value from a table")).add_argument
    add("--table", metavar=name, help=say("la tabla o la hoja", "the table or sheet"))
    add("--column", metavar=column, help=say("la columna", "the column"))
    add(
        "--take",
        choices=("min", "max", "magnitude"),
        help=say("por omisión, magnitude: el mayor en valor absoluto", "by default magnitude: the largest of any sign"),
    )
    add(
        "--where",
        action="append",
        default=[],
        metavar=_PAIR(language),
        help=say("solo las filas con ese valor; puede repetirse", "only the rows with that value; may be repeated"),
    )

    add = parser.add_argument_group(say("describir una tabla", "describe a table")).add_argument
    add("--header-row", type=int, metavar="N", help=say("la fila de los encabezados", "the row of the headings"))
    add("--decimal", choices=("point", "comma"), help=say("el separador decimal", "the decimal mark"))
    add(
        "--column-unit",
        action="append",
        default=[],
        metavar=say("COLUMNA=UNIDAD", "COLUMN=UNIT"),
        help=say(
            "la unidad que falta en un encabezado; puede repetirse", "a unit that a heading lacks; may be repeated"
        ),
    )
    add(
        "--factor-column",
        metavar=column,
        help=say("factores de seguridad: cada fila es un análisis", "factors of safety: each row is an analysis"),
    )
    add("--name-column", metavar=column, help=say("el nombre de cada análisis", "the name of each analysis"))
    add("--method-column", metavar=column, help=say("el método de cada análisis", "the method of each analysis"))


def run(arguments: argparse.Namespace) -> int:
    from plomada.importers.choice import choose_analysis, column_extreme
    from plomada.importers.files import read_result_file
    from plomada.importers.tables import TableMapping
    from plomada.reports.terminal.imported import ImportedText, imported_json

    _refuse_idle_flags(arguments)
    mapping = TableMapping(
        header_row=arguments.header_row,
        units=_pairs(arguments.column_unit, "--column-unit"),
        decimal=arguments.decimal,
        table=arguments.table,
        factor_column=arguments.factor_column,
        name_column=arguments.name_column,
        method_column=arguments.method_column,
    )
    imported = read_result_file(arguments.file, mapping)
    if arguments.analysis is not None or arguments.method is not None:
        imported = replace(imported, analyses=(choose_analysis(imported, arguments.analysis, arguments.method),))
    value = None
    if arguments.column is not None:
        where = _pairs(arguments.where, "--where")
        value = column_extreme(imported, arguments.column, arguments.take or "magnitude", where=where)
        for reading in value.readings:
            tell(Problem(reading, imported.file).describe(arguments.lang))
    if arguments.format == "json":
        write(json.dumps(imported_json(imported, arguments.lang, value), indent=2) + "\n")
    else:
        write(ImportedText(arguments.lang, arguments.units).render(imported, value))
    return 0


def _refuse_idle_flags(arguments: argparse.Namespace) -> None:
    """A filter that was silently ignored would pass off all the rows as the chosen ones."""
    needs = {"where": "column", "take": "column", "name_column": "factor_column", "method_column": "factor_column"}
    for key, needed in needs.items():
        if getattr(arguments, key) and getattr(arguments, needed) is None:
            flag, other = (f"--{name.replace('_', '-')}" for name in (key, needed))
            raise InputError(Problem(_NEEDS.format(flag=flag, other=other)))


def _pairs(written: list[str], flag: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for pair in written:
        column, equals, value = (part.strip() for part in pair.partition("="))
        if not (column and equals):
            raise InputError(Problem(_NOT_A_PAIR.format(flag=flag, written=pair)))
        if column in pairs:
            raise InputError(Problem(_REPEATED.format(flag=flag, column=column)))
        pairs[column] = value
    return pairs
