"""Permits in one SQLite file. A change is written whole or not at all, and the history is only ever added to."""

import contextlib
import hashlib
import json
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path

from pydantic import ValidationError

from plomada.permits.events import EVENT, Event, File
from plomada.permits.permit import Permit
from plomada.permits.profile import Profile
from plomada.permits.summary import Listing, State, Summary
from plomada.problems import CauseError, InputError, Problem
from plomada.text import Text
from plomada.typed_text import excerpt, folded

FILE_NAME = "permits.sqlite3"
_APPLICATION = 0x504C4F4D  # "PLOM"
_SECONDS_TO_WAIT = 30
# Each list takes the schema from one version to the next. One that has been released is never edited.
_MIGRATIONS = [
    [
        f"PRAGMA application_id = {_APPLICATION}",
        """CREATE TABLE permits (
            uid TEXT PRIMARY KEY, number TEXT NOT NULL UNIQUE, events INTEGER NOT NULL,
            state TEXT NOT NULL, updated TEXT NOT NULL, words TEXT NOT NULL, summary TEXT NOT NULL)""",
        "CREATE INDEX latest_first ON permits (updated DESC, number DESC)",
        """CREATE TABLE events (
            permit TEXT NOT NULL REFERENCES permits, place INTEGER NOT NULL, event TEXT NOT NULL,
            PRIMARY KEY (permit, place))""",
        "CREATE TABLE files (sha256 TEXT PRIMARY KEY, content BLOB NOT NULL)",
        "CREATE TABLE profiles (place INTEGER PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, profile TEXT NOT NULL)",
        *(
            f"CREATE TRIGGER no_{act}_{table} BEFORE {act} ON {table} "
            "BEGIN SELECT RAISE(ABORT, 'the history only grows'); END"
            for table in ("events", "files", "profiles")
            for act in ("update", "delete")
        ),
    ]
]
_UNUSABLE = Text("no se puede usar el archivo de expedientes ({why})", "the file of permits cannot be used ({why})")
_FOREIGN = Text("no es un archivo de expedientes de Plomada", "this is not Plomada's file of permits")
_NEWER = Text("lo escribió una versión más nueva de Plomada: actualícelo", "a later Plomada wrote it: update this one")
_DAMAGED = Text(
    "«{name}» está dañado: restaure una copia de seguridad", "'{name}' is damaged: restore a backup of this file"
)
_TAKEN = Text("ya hay un expediente {number}", "there is already a permit {number}")
_EXISTS = Text("ese archivo ya existe: elija otro nombre", "that file exists: choose another name")
_PROFILE_CHANGED = Text(
    "otra persona cambió el perfil mientras tanto: vuelva a cargarlo",
    "someone else has changed the profile meanwhile: load it again",
)


class Store:
    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME

    def _problem(self, cause: Text) -> InputError:
        return InputError(Problem(cause, str(self.path)))

    @contextlib.contextmanager
    def _connection(self, writes: bool) -> Iterator[sqlite3.Connection]:
        """Reading creates nothing: where there is no file, it reads an empty one in memory."""
        try:
            if writes:
                self.path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            place = self.path if writes or self.path.exists() else ":memory:"
            with contextlib.closing(sqlite3.connect(place, _SECONDS_TO_WAIT, isolation_level=None)) as database:
                database.execute("PRAGMA synchronous = EXTRA")
                database.execute("PRAGMA foreign_keys = ON")
                self._migrate(database)
                yield database
        except (sqlite3.Error, OSError) as error:
            raise self._problem(_UNUSABLE.format(why=getattr(error, "strerror", None) or error)) from None

    @contextlib.contextmanager
    def _transaction(self, writes: bool = False) -> Iterator[sqlite3.Connection]:
        with self._connection(writes) as database:
            database.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
            yield database
            database.execute("COMMIT")  # closing without it undoes everything

    def _migrate(self, database: sqlite3.Connection) -> None:
        def version() -> int:
            own, application, tables = database.execute(
                "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
            ).fetchone()
            if tables and application != _APPLICATION:
                raise self._problem(_FOREIGN)
            if own > len(_MIGRATIONS):
                raise self._problem(_NEWER)
            return int(own)

        if version() < len(_MIGRATIONS):
            database.execute("BEGIN IMMEDIATE")
            for step in _MIGRATIONS[version() :]:  # another process may have got here first
                for statement in step:
                    database.execute(statement)
            database.execute(f"PRAGMA user_version = {len(_MIGRATIONS)}")
            database.execute("COMMIT")

    def uid_of(self, number: str) -> str | None:
        with self._transaction() as database:
            row = database.execute("SELECT uid FROM permits WHERE number = ?", [folded(number)]).fetchone()
        return row[0] if row else None

    def permit(self, uid: str) -> Permit | None:
        with self._transaction() as database:
            rows = database.execute("SELECT event FROM events WHERE permit = ? ORDER BY place", [uid]).fetchall()
        try:
            return Permit(uid, [EVENT.validate_json(event) for (event,) in rows]) if rows else None
        except (ValidationError, LookupError):
            raise self._problem(_NEWER) from None

    def content(self, file: File) -> bytes:
        with self._transaction() as database:
            row = database.execute("SELECT content FROM files WHERE sha256 = ?", [file.sha256]).fetchone()
        if row is None or hashlib.sha256(row[0]).hexdigest() != file.sha256:
            raise self._problem(_DAMAGED.format(name=excerpt(file.name)))
        return bytes(row[0])

    def append(self, permit: Permit, events: Sequence[Event], files: Mapping[str, bytes], summary: Summary) -> bool:
        """False, with nothing written, if the permit is no longer as it was read."""
        before, number = len(permit.events), folded(summary.cover["number"])
        with self._transaction(writes=True) as database:
            row = database.execute("SELECT events FROM permits WHERE uid = ?", [permit.uid]).fetchone()
            if (row[0] if row else 0) != before:
                return False
            if database.execute("SELECT 1 FROM permits WHERE number = ? AND uid != ?", [number, permit.uid]).fetchone():
                raise CauseError(_TAKEN.format(number=summary.cover["number"]))
            database.execute(
                "INSERT INTO permits VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7) ON CONFLICT (uid) DO UPDATE "
                "SET number = ?2, events = ?3, state = ?4, updated = ?5, words = ?6, summary = ?7",
                (permit.uid, number, before + len(events), *_columns(summary)),
            )
            database.executemany("INSERT OR IGNORE INTO files VALUES (?, ?)", files.items())
            rows = [(permit.uid, n, event.model_dump_json()) for n, event in enumerate(events, before + 1)]
            database.executemany("INSERT INTO events VALUES (?, ?, ?)", rows)
        return True

    def refresh(self, permit: Permit, summary: Summary) -> None:
        """Under other rules, the same history has another summary."""
        with self._transaction() as database:
            row = database.execute("SELECT summary FROM permits WHERE uid = ?", [permit.uid]).fetchone()
        if row and row[0] != _columns(summary)[-1]:
            with contextlib.suppress(InputError):  # a folder that cannot be written can still be read
                self.append(permit, (), {}, summary)

    def listing(self, search: str, state: State | None, most: int, skipped: int) -> Listing:
        words = folded(search).split()[:20]
        found = " AND ".join(["1", *["instr(words, ?)"] * len(words)])
        with self._transaction() as database:
            counts = database.execute(f"SELECT state, count(*) FROM permits WHERE {found} GROUP BY state", words)
            rows = database.execute(
                f"SELECT summary FROM permits WHERE {found} AND state = coalesce(?, state) "
                "ORDER BY updated DESC, number DESC LIMIT ? OFFSET ?",
                [*words, state, most, skipped],
            )
            return Listing([Summary(**json.loads(summary)) for (summary,) in rows], dict(counts))

    def profile(self) -> tuple[int, Profile]:
        """The latest, and how many there have been."""
        with self._transaction() as database:
            row = database.execute("SELECT place, profile FROM profiles ORDER BY place DESC LIMIT 1").fetchone()
        try:
            return (row[0], Profile.model_validate_json(row[1])) if row else (0, Profile())
        except ValidationError:
            raise self._problem(_NEWER) from None

    def set_profile(self, profile: Profile, after: int, at: str, by: str) -> None:
        with self._transaction(writes=True) as database:
            if database.execute("SELECT count(*) FROM profiles").fetchone()[0] != after:
                raise CauseError(_PROFILE_CHANGED)
            database.execute("INSERT INTO profiles VALUES (?, ?, ?, ?)", [after + 1, at, by, profile.model_dump_json()])

    def back_up(self, target: Path) -> None:
        """A whole and consistent copy, even while others write."""
        if target.exists():
            raise InputError(Problem(_EXISTS, str(target)))
        if not self.path.exists():
            raise self._problem(Text("todavía no hay expedientes", "there are no permits yet"))
        partial = target.with_name(f".{target.name}.tmp")
        with self._connection(writes=False) as database:
            try:
                with contextlib.closing(sqlite3.connect(partial)) as copy:
                    database.backup(copy)
                partial.replace(target)
            except (sqlite3.Error, OSError) as error:
                cause = Text("no se puede escribir ({why})", "cannot be written ({why})").format(why=error)
                raise InputError(Problem(cause, str(target))) from None
            finally:
                with contextlib.suppress(OSError):
                    partial.unlink()


def _columns(summary: Summary) -> tuple[str, str, str, str]:
    words = folded(" ".join([*summary.cover.values(), *summary.sections]))
    return summary.state, summary.updated, words, json.dumps(asdict(summary))
