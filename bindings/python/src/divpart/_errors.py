"""The package's exception and warning."""


class InfeasibleError(ValueError):
    """No grouping keeps the rules, or none was found. The message names the rules at fault.

    Attributes:
        proved: True if the rules are impossible; False if more time might still find a grouping.
    """

    def __init__(self, message: str, proved: bool = True) -> None:
        super().__init__(message)
        self.proved = proved


class DivpartWarning(UserWarning):
    """An attribute looks unsuitable, or the sizes could not be even."""


# The values of divpart_status in divpart.h.
_INVALID_ARGUMENT, _INFEASIBLE, _NONE_FOUND, _OUT_OF_MEMORY = 1, 2, 3, 4


def error_of(status: int, message: str) -> Exception:
    """The exception for a call that failed."""
    if status == _INVALID_ARGUMENT:
        return ValueError(message)
    if status in (_INFEASIBLE, _NONE_FOUND):
        return InfeasibleError(message, proved=status == _INFEASIBLE)
    return MemoryError(message) if status == _OUT_OF_MEMORY else RuntimeError(message)
