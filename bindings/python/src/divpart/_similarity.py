"""How alike the types are: a matrix, or the ranks of a taxonomy."""

from __future__ import annotations

from array import array
from collections.abc import Hashable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._messages import Request

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

_SHOWN_NAMES = 20


class Taxonomy:
    """A similarity that is kept as ranks. `numpy.asarray` writes out its matrix.

    Attributes:
        types: The name of each row's type, or None if they are known by position.
        ranks: The names of the ranks, from narrow to wide.
    """

    def __init__(
        self, types: list[Hashable] | None, ranks: list[Hashable], taxa: NDArray[np.int32]
    ) -> None:
        self.types = types
        self.ranks = ranks
        self._taxa = taxa

    def __len__(self) -> int:
        return len(self._taxa)

    def __array__(self, dtype: Any = None, copy: Any = None) -> NDArray[Any]:
        import numpy as np

        request = Request()
        _declare(request, None, self._taxa, None)
        (figures,) = request.perform("similarity_matrix")
        return np.array(figures["entries"], dtype=dtype or float).reshape(len(self), -1)

    def __repr__(self) -> str:
        return f"Taxonomy({len(self)} types, ranks={self.ranks})"


def taxonomy(table: Any) -> Taxonomy:
    """The similarity of types that are sorted into ranks, such as genus, family and order.

    With R ranks, two types that first meet at rank j (from 1) have the similarity 1 - j / (R + 1).
    No two meet in a missing taxon. No matrix of all pairs is made while the ranks nest.

    Args:
        table: A row for each type, and a column for each rank from narrow to wide. The index of a
            pandas table names the types, unless it only numbers the rows.
    """
    import numpy as np

    from ._columns import encode
    from ._tables import Table

    if isinstance(table, (list, tuple)):
        table = [list(row) if isinstance(row, tuple) else row for row in table]
    ranks = Table(table)
    columns = [
        encode(ranks.column(name, "table"), f"the rank {name!r}").codes for name in ranks.names
    ]
    if len(set(map(len, columns))) != 1 or not len(columns[0]):
        raise ValueError("table must have at least one rank, each with a taxon for every type")
    return Taxonomy(_names_in(ranks.index), ranks.names, np.column_stack(columns))


def _names_in(index: Any) -> list[Hashable] | None:
    return None if index is None or type(index).__name__ == "RangeIndex" else index.tolist()


def _rows_and_names(similarity: Any, what: str) -> tuple[NDArray[Any], list[Hashable] | None]:
    """A square array of floats, or a taxonomy's whole numbers; and its rows' names."""
    import numpy as np

    from ._tables import Table

    if isinstance(similarity, Taxonomy):
        return similarity._taxa, similarity.types
    names: list[Hashable] | None = None
    if isinstance(similarity, Mapping) and all(
        isinstance(row, Mapping) for row in similarity.values()
    ):
        names = list(similarity)
        for name, row in similarity.items():
            _places(list(row), names, f"{what}[{name!r}] has no entry")
        similarity = [[similarity[name][other] for other in names] for name in names]
    elif isinstance(similarity, Mapping) or hasattr(similarity, "columns"):
        table = Table(similarity)
        names, header = _names_in(table.index), table.names
        if names is None and header and len(header) == len(table.column(header[0], what)) + 1:
            names, header = np.asarray(table.column(header[0], what)).tolist(), header[1:]
        elif names is None and header != list(range(len(header))):
            names = header
        if names is not None and len(names) == len(header):
            header = [header[at] for at in _places(header, names, f"{what} has no column")]
        similarity = np.transpose([np.asarray(table.column(name, what)) for name in header])
    return _square(similarity, what), names


def _square(given: Any, what: str) -> NDArray[np.float64]:
    import numpy as np

    if isinstance(given, (list, tuple)):
        for number, row in enumerate(given):
            if hasattr(row, "__len__") and len(row) != len(given):
                raise ValueError(
                    f"{what}[{number}] has {len(row)} entries, but there are {len(given)} rows; "
                    "it must be square"
                )
    try:
        matrix = np.array(given.toarray() if hasattr(given, "toarray") else given, dtype=np.float64)
    except (TypeError, ValueError) as fault:
        raise TypeError(f"{what} must be a matrix of numbers or a taxonomy: {fault}") from None
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"{what} has the shape {matrix.shape}; it must be square")
    return matrix


def _places(names: Sequence[Hashable], wanted: Sequence[Hashable], lack: str) -> list[int]:
    """Where each wanted name is. A number matches its text, since a file's header is all text."""
    place_of: dict[Hashable, int] = {str(name): place for place, name in enumerate(names)}
    place_of |= {name: place for place, name in enumerate(names)}
    if len(set(names)) < len(names):
        twice = next(name for place, name in enumerate(names) if place_of[name] != place)
        raise ValueError(f"similarity has the name {twice!r} twice")
    for name in wanted:
        if name not in place_of and str(name) not in place_of:
            raise ValueError(f"{lack} for {name!r}; it has {list(names[:_SHOWN_NAMES])}")
    return [place_of[name if name in place_of else str(name)] for name in wanted]


def _declare(
    request: Request, attribute: str | None, rows: NDArray[Any], names: Sequence[Hashable] | None
) -> None:
    kind = "similarity" if attribute is None else "attribute_similarity"
    entries = {"reals": rows.ravel()} if rows.dtype.kind == "f" else {"ints": rows.ravel()}
    request.declare(kind, attribute, longs=array("q", rows.shape), texts=names, **entries)


def _among(rows: NDArray[Any], places: list[int]) -> NDArray[Any]:
    return rows[places][:, places] if rows.dtype.kind == "f" else rows[places]


def declare_of_types(request: Request, similarity: Any, types: Sequence[Hashable] | None) -> None:
    """Declares the similarity of counts: by name if both have names, and otherwise by position."""
    rows, names = _rows_and_names(similarity, "similarity")
    if names is not None and types is not None:
        rows, names = _among(rows, _places(names, types, "similarity has no row")), list(types)
    _declare(request, None, rows, names)


def declare_of_attribute(
    request: Request, similarity: Any, attribute: Hashable, labels: list[Any]
) -> None:
    """Declares an attribute's similarity. Rows without names are those of the sorted labels."""
    what = f"similarity[{attribute!r}]"
    rows, names = _rows_and_names(similarity, what)
    if names is None and len(rows) == len(labels):
        try:
            names = sorted(labels)
        except TypeError:
            raise TypeError(f"{what} needs names, since the categories have no order") from None
    elif names is None:
        names = list(range(len(rows)))
        if not set(labels) <= set(names):
            raise ValueError(f"{what} has {len(rows)} rows, but there are {len(labels)} categories")
    _declare(
        request, str(attribute), _among(rows, _places(names, labels, f"{what} has no row")), labels
    )
