import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bearing_xl.cells import CellError, call, functions

LIFE = 1e6 / 60 / 650 * (29_100 / 3_200) ** 3


def column(*values):
    return [[value] for value in values]


def one(name, *arguments):
    ((value,),) = call(name, arguments).rows
    return value


def test_a_bad_row_spoils_that_row_only():
    reply = call(
        "BRG_L10H", [29_100, column(3_200, None, "3.2 kN", -1, CellError.DIV0, "3 mm", True, " "), 650]
    )
    good = pytest.approx(LIFE)
    value, num = CellError.VALUE, CellError.NUM
    assert reply.rows == column(good, value, good, num, CellError.DIV0, value, value, value)
    assert reply.reason(0, 0) == ""
    assert "P is missing" in reply.reason(1, 0)
    assert "unit of length" in reply.reason(5, 0)


def test_a_column_and_a_row_make_a_grid():
    reply = call("BRG_L10H", [29_100, column(3_200, 6_400), [[650, 0]]])
    assert reply.rows == [[pytest.approx(LIFE), CellError.NUM], [pytest.approx(LIFE / 8), CellError.NUM]]
    assert reply.reason(1, 1).startswith("n is 0")


def test_ranges_that_do_not_match_are_one_error():
    reply = call("BRG_L10H", [29_100, column(1, 2), column(1, 2, 3)])
    assert reply.rows == [[CellError.VALUE]]
    assert "P is 2×1, n is 3×1" in reply.reason(0, 0)


def test_a_grid_past_the_limit_is_refused():
    reply = call("BRG_L10H", [29_100, column(*[1.0] * 3_000), [[1.0] * 3_000]])
    assert "the limit is 5,000,000" in reply.reason(0, 0)


@pytest.mark.parametrize("error", CellError)
def test_an_error_passes_through_even_an_optional_argument(error):
    assert one("BRG_L10H", 29_100, 3_200, 650, error) is error


@pytest.mark.parametrize("blank", [None, "", [[None]]])
def test_blanks(blank):
    assert one("BRG_L10H", 29_100, 3_200, 650, blank) == pytest.approx(LIFE)
    assert one("BRG_PR", 3_200, blank) == 3_200
    assert one("BRG_PR", blank, 0) is CellError.VALUE


def test_a_number_as_a_force_is_never_a_designation():
    assert one("BRG_PR", 6208, 0) == one("BRG_PR", "6208", 0) == 6208


def test_a_result_that_overflows_is_an_error():
    assert one("BRG_L10", 1e200, 1e-100) is CellError.NUM


def test_an_unknown_function_and_too_many_arguments():
    assert "did you mean BRG_L10H" in call("BRG_L1OH", []).reason(0, 0)
    assert "too many arguments" in call("BRG_S0", [1, 2, 3]).reason(0, 0)


def test_a_record_spills_labelled_or_gives_its_item():
    assert call("BRG_ISO286", [40, "k6"]).rows[:2] == [["lower", 2, "µm"], ["upper", 18, "µm"]]
    assert call("BRG_ISO286", [column(40, 150), "f6", [["lower", "Upper"]]]).rows == [[-41, -25], [-68, -43]]
    table = call("BRG_ISO286", [column(40, -1), "k6"])
    assert [row[:2] for row in table.rows] == [["lower [µm]", "upper [µm]"], [2, 18], [CellError.NUM] * 2]
    assert table.reason(2, 1).startswith("size is -1")


ODD_CELLS = st.sampled_from(
    [None, "", 0, -1.0, 1e-300, 1e300, 0.5, 7.0, 50.0, 4e3, "x", "5 mm", True, CellError.NA]
)


@pytest.mark.parametrize("function", [each for each in functions() if each.arguments], ids=repr)
@settings(max_examples=12)
@given(data=st.data())
@pytest.mark.slow
def test_any_cell_gives_a_value_or_an_explained_error_and_a_range_gives_the_same(function, data):
    arguments = function.bind(function.example, {})
    place = data.draw(st.integers(0, len(arguments) - 1))
    argument = function.arguments[place]
    cells = [*data.draw(st.lists(ODD_CELLS, min_size=2, max_size=3)), arguments[place]]
    names = [each.name for each in function.arguments]
    if function.items and argument.name != "item":
        arguments[names.index("item")] = data.draw(st.sampled_from(list(function.items)))

    def with_value(value):
        return call(function.name, [*arguments[:place], value, *arguments[place + 1 :]])

    alone = [with_value(cell) for cell in cells]
    for reply in alone:
        first = reply.rows[0][0]
        assert isinstance(first, float | str) or reply.reason(0, 0)
    if not argument.reduced and argument.name != "item" and all(len(reply.rows) == 1 for reply in alone):
        ranges = [
            v for a, v in zip(function.arguments, arguments, strict=True) if not a.reduced and type(v) is list
        ]
        if not function.gives_table and not ranges and not argument.spec.takes_whole([]):
            expected = [reply.rows[0][0] for reply in alone]
            together = [value for (value,) in with_value(column(*cells)).rows]
            assert together == [pytest.approx(v, rel=1e-9) if isinstance(v, float) else v for v in expected]
