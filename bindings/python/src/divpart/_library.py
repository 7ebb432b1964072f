"""Loads libdivpart on first use, and turns its statuses into exceptions."""

from __future__ import annotations

import ctypes
import os
from ctypes import c_char_p, c_double, c_int, c_int32, c_int64, c_size_t, c_uint64, c_void_p
from functools import cache
from typing import Any

from ._errors import InfeasibleError

# A divpart_progress is read as its doubles. The context that follows it is not used.
PROGRESS_CALLBACK = ctypes.CFUNCTYPE(c_int, ctypes.POINTER(c_double))

_INVALID_ARGUMENT, _INFEASIBLE, _NONE_FOUND, _OUT_OF_MEMORY = 1, 2, 3, 4

# The calls that may take long. ctypes releases the GIL for them.
_SOLVING: dict[str, tuple[Any, ...]] = {
    "split": (c_void_p, c_size_t, c_int64, c_void_p, c_void_p),
    "assign": (c_void_p, c_int32, c_void_p, c_void_p),
    "score": (c_void_p, c_void_p, c_void_p, c_void_p, c_void_p),
    "diversity": (c_void_p, c_size_t, c_double, c_void_p),
    "diversity_of_shares": (c_void_p, c_size_t, c_double, c_void_p),
    "max_perfect_groups": (c_void_p, c_size_t, c_void_p),
    "groups_of_size": (c_size_t, c_int32, c_void_p),
}

# The result, then the arguments, of the calls that only touch memory. They keep the GIL.
_QUICK: dict[str, tuple[Any, ...]] = {
    "version": (c_char_p,),
    "last_error": (c_char_p,),
    "options_new": (c_int, c_void_p),
    "options_free": (None, c_void_p),
    "options_set_free_sizes": (c_int, c_void_p),
    "options_set_even_sizes": (c_int, c_void_p),
    "options_set_size_range": (c_int, c_void_p, c_int64, c_int64),
    "options_set_size_list": (c_int, c_void_p, c_void_p, c_size_t),
    "options_set_order": (c_int, c_void_p, c_double),
    "options_set_time_limit": (c_int, c_void_p, c_double),
    "options_set_seed": (c_int, c_void_p, c_uint64),
    "options_set_progress": (c_int, c_void_p, PROGRESS_CALLBACK, c_void_p),
    "partition_free": (None, c_void_p),
    "partition_diversity": (c_double, c_void_p),
    "partition_min_diversity": (c_double, c_void_p),
    "partition_min_diversity_exact": (c_char_p, c_void_p),
    "partition_upper_bound": (c_double, c_void_p),
    "partition_optimal": (c_int, c_void_p),
    "partition_epsilon": (c_double, c_void_p),
    "partition_runs": (c_size_t, c_void_p),
    "partition_run_repeat": (c_int64, c_void_p, c_size_t),
    "partition_run_diversity": (c_double, c_void_p, c_size_t),
    "partition_run_present": (c_size_t, c_void_p, c_size_t),
    "partition_run_present_types": (ctypes.POINTER(c_int32), c_void_p, c_size_t),
    "partition_run_present_counts": (ctypes.POINTER(c_int64), c_void_p, c_size_t),
    "roster_new": (c_int, c_size_t, c_void_p),
    "roster_free": (None, c_void_p),
    "roster_add_attribute": (c_int, c_void_p, c_char_p, c_void_p, c_void_p, c_size_t),
    "roster_add_binned": (c_int, c_void_p, c_char_p, c_void_p, c_int32),
    "roster_together": (c_int, c_void_p, c_void_p, c_size_t),
    "roster_apart": (c_int, c_void_p, c_void_p, c_size_t),
    "roster_together_by": (c_int, c_void_p, c_void_p),
    "roster_apart_by": (c_int, c_void_p, c_void_p),
    "roster_pin": (c_int, c_void_p, c_int32, c_int32),
    "roster_never_alone": (c_int, c_void_p, c_char_p, c_void_p, c_size_t),
    "roster_keep": (c_int, c_void_p, c_int),
    "roster_add_tags": (c_int, c_void_p, c_char_p, c_void_p, c_void_p, c_size_t),
    "roster_add_tag_texts": (c_int, c_void_p, c_char_p, c_void_p, c_void_p, c_size_t),
    "options_set_size_shares": (c_int, c_void_p, c_void_p, c_size_t),
    "assignment_free": (None, c_void_p),
    "assignment_members": (c_size_t, c_void_p),
    "assignment_groups": (ctypes.POINTER(c_int32), c_void_p),
    "assignment_group_count": (c_size_t, c_void_p),
    "assignment_sizes": (ctypes.POINTER(c_int32), c_void_p),
    "assignment_retention": (c_double, c_void_p),
    "assignment_retention_exact": (c_char_p, c_void_p),
    "assignment_upper_bound": (c_double, c_void_p),
    "assignment_optimal": (c_int, c_void_p),
    "assignment_warnings": (c_size_t, c_void_p),
    "assignment_warning": (c_char_p, c_void_p, c_size_t),
    "attribute_retention": (c_double, c_void_p, c_size_t),
    "attribute_retention_exact": (c_char_p, c_void_p, c_size_t),
    "attribute_upper_bound": (c_double, c_void_p, c_size_t),
    "attribute_diversity": (c_double, c_void_p, c_size_t),
    "attribute_min_diversity": (c_double, c_void_p, c_size_t),
    "attribute_group_diversities": (ctypes.POINTER(c_double), c_void_p, c_size_t),
    "attribute_worst_group": (c_int32, c_void_p, c_size_t),
    "attribute_categories": (c_size_t, c_void_p, c_size_t),
    "attribute_missing": (c_size_t, c_void_p, c_size_t),
    "assignment_share_gap": (c_double, c_void_p),
    "assignment_share_gap_bound": (c_double, c_void_p),
    "assignment_empty_pairs": (c_int64, c_void_p),
    "attribute_share_gap": (c_double, c_void_p, c_size_t),
    "assignment_departure": (c_char_p, c_void_p),
    "assignment_goals": (c_size_t, c_void_p),
    "goal_name": (c_char_p, c_void_p, c_size_t),
    "goal_value": (c_double, c_void_p, c_size_t),
    "goal_bound": (c_double, c_void_p, c_size_t),
    "goal_optimal": (c_int, c_void_p, c_size_t),
    "assignment_tag_columns": (c_size_t, c_void_p),
    "tags_name": (c_char_p, c_void_p, c_size_t),
    "tags_categories": (c_size_t, c_void_p, c_size_t),
    "tags_share_gap": (c_double, c_void_p, c_size_t),
    "tags_empty_pairs": (c_int64, c_void_p, c_size_t),
}


def library_path() -> str:
    """The library that the package bundles or, in a checkout, the one that `make native` built."""
    package = os.path.dirname(os.path.abspath(__file__))
    checkout = os.path.join(package, *[os.pardir] * 4)
    for folder in (package, os.path.join(checkout, "build", "lib")):
        path = os.path.join(folder, "libdivpart.so")
        if os.path.exists(path):
            return os.path.normpath(path)
    raise ImportError(
        f"libdivpart.so is not in {package}; reinstall divpart, or in a checkout run 'make native'"
    )


@cache
def library() -> ctypes.PyDLL:
    """The functions of divpart.h."""
    path = library_path()
    quick, solving = ctypes.PyDLL(path), ctypes.CDLL(path)
    for name, (result, *arguments) in _QUICK.items():
        function = getattr(quick, "divpart_" + name)
        function.restype, function.argtypes = result, arguments
    for name, signature in _SOLVING.items():
        function = getattr(solving, "divpart_" + name)
        function.restype, function.argtypes = c_int, signature
        setattr(quick, "divpart_" + name, function)
    return quick


def check(status: int) -> None:
    """Raises the exception for a failed call of this thread."""
    if not status:
        return
    message = library().divpart_last_error().decode(errors="replace")
    if status == _INVALID_ARGUMENT:
        raise ValueError(message)
    if status in (_INFEASIBLE, _NONE_FOUND):
        raise InfeasibleError(message, proved=status == _INFEASIBLE)
    raise MemoryError(message) if status == _OUT_OF_MEMORY else RuntimeError(message)


def c_text(value: object) -> bytes:
    """Any name or label as a C string."""
    return str(value).replace("\0", "\\0").encode(errors="backslashreplace")
