"""Names that scoring code uses in annotations, calls to label a value, or extends to describe its sheets."""

from typing import Any, Tuple

MatchId = Tuple[str, int]


class _Label(type):
    """Serves as a NewType and as a TypedDict."""

    def __call__(cls, *given: Any, **keys: Any) -> Any:
        return given[0] if given and not keys else dict(*given, **keys)

    def __getitem__(cls, _: Any) -> Any:
        return cls


class _Labelled(metaclass=_Label):
    def __init_subclass__(cls, **_: Any) -> None:
        """Takes a TypedDict's `total`."""


def __getattr__(name: str) -> Any:
    if name.startswith("_"):
        raise AttributeError(name)
    return _Label(name, (_Labelled,), {})
