"""Names that scoring code uses in annotations, or calls to label a value."""

from typing import Any, NewType, Tuple

MatchId = Tuple[str, int]


def __getattr__(name: str) -> Any:
    if name.startswith("_"):
        raise AttributeError(name)
    return NewType(name, object)
