"""Text, zips and XML from bytes."""

import io
import struct
import zipfile

import pytest

from plomada.files import archive
from plomada.files.archive import Archive
from plomada.files.decoding import decode_text
from plomada.files.safe_xml import parse_xml
from plomada.problems import InputError
from result_files import zipped

WORDS = "cohesión: 2 t/m²\nángulo: 30°\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end_gives_the_same_text(encoding, line_end):
    assert decode_text(WORDS.replace("\n", line_end).encode(encoding), "a.txt") == WORDS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (WORDS.encode("utf-16")[:-1], "truncated"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text"),
        (b"a" * 99, "limit"),
    ],
)
def test_what_is_not_text_is_refused(content, cause):
    with pytest.raises(InputError, match=f"a.txt: .*{cause}"):
        decode_text(content, "a.txt", limit=98)


def test_utf8_with_a_stray_byte_is_not_taken_for_another_encoding():
    with pytest.raises(InputError, match="not valid UTF-8"):
        decode_text(WORDS.encode() + b"\xe9", "a.txt")


def test_backslashes_in_a_zip_are_slashes():
    assert Archive(zipped({"a\\b.txt": "ñ"}), "a.zip").text("a/b.txt") == "ñ"


def test_zip_limits(monkeypatch):
    with pytest.raises(InputError, match="expanded"):
        Archive(zipped({"a": "0" * 600, "b": "0" * 600}), "a.zip", max_expanded=1000)
    with pytest.raises(InputError, match=r"a.zip \(a\): .*limit"):
        Archive(zipped({"a": "0" * 600}), "a.zip").read("a", limit=500)
    monkeypatch.setattr(archive, "MAX_ENTRIES", 2)
    with pytest.raises(InputError, match="more than 2 entries"):
        Archive(zipped(dict.fromkeys("abc", "")), "a.zip")


@pytest.mark.parametrize("declared", [0, 10])
def test_an_entry_larger_than_it_declares_is_damaged(declared):
    content = bytearray(zipped({"a": "0" * 100_000}))
    struct.pack_into("<I", content, content.rindex(b"PK\x01\x02") + 24, declared)
    with pytest.raises(InputError, match="damaged"):
        Archive(bytes(content), "a.zip").read("a")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({"a": "text"})[:-30], "truncated"),
        (zipped({"b": "text"}), "lacks its part 'a'"),
        (zipped({"a": "text"}, zipfile.ZIP_BZIP2), "unsupported compression"),
    ],
)
def test_unreadable_zips(content, cause):
    with pytest.raises(InputError, match=cause):
        Archive(content, "a.zip").read("a")


@pytest.mark.parametrize("content", [zipped({"a": "text"})])
def test_neither_a_sample_zip_nor_the_name_of_its_test_holds_the_time(content, request):
    assert zipfile.ZipFile(io.BytesIO(content)).getinfo("a").date_time == (1980, 1, 1, 0, 0, 0)
    assert request.node.name.endswith("[content]")


def test_xml_knows_its_lines():
    assert parse_xml(b"<a>\n<!-- note -->\n<b/></a>", "a.xml")[0].sourceline == 3
    with pytest.raises(InputError, match=r"a\.xml:2: truncated or malformed"):
        parse_xml(b"<a>\n<b></a>", "a.xml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_xml_entities_are_refused(encoding):
    with pytest.raises(InputError, match="DOCTYPE"):
        parse_xml('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>'.encode(encoding), "a.xml")


def test_a_text_that_quotes_a_user_is_written_to_yaml_as_any_string():
    import yaml

    from plomada.files import yaml_text
    from plomada.text import Text

    assert yaml_text.parse_yaml(yaml.safe_dump([Text.verbatim("geometry.height").en]), "")[0].data == [
        "geometry.height"
    ]
