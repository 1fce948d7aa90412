"""The conformance table: the cases of Bearings > Verify, and more of their kind."""

from bearing_xl.cells import functions
from bearing_xl.verification.cases import (
    SKIPPED,
    blank_options,
    blank_required,
    conventions,
    error_cells,
    errors_in_ranges,
    example_with,
    examples,
    options_left,
)


def skipped_options():
    return options_left(SKIPPED)


def zeros():
    """A 0 in a cell stays a 0, in each function's first argument and in its last."""
    return [
        example_with(function, position, 0)
        for function in functions()
        for position in sorted({0, len(function.arguments) - 1})
        if function.arguments
    ]


WORKED_OUT = [error_cells, conventions, errors_in_ranges]
GROUPS = [examples, blank_required, blank_options, skipped_options, zeros, *WORKED_OUT]
