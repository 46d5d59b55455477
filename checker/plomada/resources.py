"""Where the rules, clauses, schemas and example designs are: inside the wheel, or at the root of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]

RULES = ROOT / "rules"
CLAUSES = ROOT / "clauses"
SCHEMAS = ROOT / "schemas"
FIXTURES = ROOT / "fixtures"
SHIPPED_CACHE = ROOT / "cache"  # only the folder for Windows has one
