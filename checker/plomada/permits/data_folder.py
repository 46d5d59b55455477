"""Where permits are kept. Nothing is created there until something is written."""

import os
import sys
from pathlib import Path


def data_folder(chosen: Path | None = None) -> Path:
    """`--data`, else PLOMADA_DATA, else the user's folder for the data of programs."""
    if named := chosen or os.environ.get("PLOMADA_DATA"):
        return Path(named)
    usual = {"win32": "~/AppData/Roaming", "darwin": "~/Library/Application Support"}.get(sys.platform)
    base = os.environ.get("APPDATA" if sys.platform == "win32" else "XDG_DATA_HOME", "")
    return Path(base if os.path.isabs(base) else os.path.expanduser(usual or "~/.local/share"), "plomada")
