import pytest

from bearing_xl.catalog import store
from bearing_xl.catalog.catalog import Catalog, Row
from bearing_xl.cells import CellError, call, calling
from bearing_xl.cells.sharing import Recent


@pytest.fixture
def runs(monkeypatch):
    made, evaluate = [], calling.evaluate
    monkeypatch.setattr(calling, "_recent", Recent())
    monkeypatch.setattr(calling, "evaluate", lambda *a, **k: made.append(a) or evaluate(*a, **k))
    return made


@pytest.mark.parametrize("size", [40.0, [[40.0], [40.0]]])
def test_items_of_one_call_share_one_calculation(runs, size):
    limits = [call("BRG_ISO286", [size, "k6", item]).rows[0] for item in ("lower", "upper", "Lower")]
    assert (limits, len(runs)) == ([[2], [18], [2]], 1)


def test_true_is_not_one():
    assert call("BRG_ISO286", [[[1.0], [2.0]], "h6", "lower"]).rows[0] == [-6]
    assert call("BRG_ISO286", [[[True], [2.0]], "h6", "lower"]).rows[0] == [CellError.VALUE]


def test_a_shared_error_keeps_its_reason():
    call("BRG_CHECK", ["6208", 3_200.0, 0.0, 650.0, "P"])
    reply = call("BRG_CHECK", ["6208", 3_200.0, 0.0, 650.0, "Lnmh"])
    assert reply.rows == [[CellError.NA]]
    assert "nu40" in reply.reason(0, 0)


@pytest.mark.parametrize(
    ("name", "catalog"),
    [
        ("mine", "mine"),
        ("mine", [["mine"], ["mine"]]),
        ("2024", 2024.0),
        ("2024", 2024),
        ("2024", [[2024.0]] * 2),
    ],
)
def test_a_changed_catalogue_is_never_served_from_memory(name, catalog):
    def rating():
        return call("BRG_DATA", ["6208", "C", catalog]).rows[0][0]

    assert rating() is CellError.NA
    for C in (30_000.0, 31_000.0, 32_000.0):
        store.install(Catalog(name, [Row("6208", {"C": C})]), overwrite=True)
        assert rating() == C
    store.remove(name)
    assert rating() is CellError.NA


def test_a_verdict_follows_a_catalogue_that_is_named_by_a_number():
    def verdicts():
        duty = ["6208", 3_200.0, 0.0, 650.0]
        status = call("BRG_CHECK", [*duty, "status", 2024.0, 20_000.0]).rows[0][0]
        return status, call("BRG_CHECKLIST", [*duty, 20_000.0, None, 2024.0]).rows[-1][4]

    # 20,000 h at this duty need a C of 29,457 N.
    for C, expected in ((32_500.0, "ok"), (25_000.0, "fail")):
        store.install(Catalog("2024", [Row("6208", {"C": C, "C0": 19_000.0})]), overwrite=True)
        assert verdicts() == (expected, expected)


def test_a_changed_range_is_never_served_from_memory():
    rows = [["designation", "C [kN]"], [6208.0, 30.0]]
    assert call("BRG_DATA", ["6208", "C", rows]).rows == [[30_000]]
    rows[1][1] = 31.0
    assert call("BRG_DATA", ["6208", "C", rows]).rows == [[31_000]]


def test_memory_is_bounded(monkeypatch):
    monkeypatch.setattr(calling, "_recent", recent := Recent(most_cells=500))
    for size in range(1, 100):
        call("BRG_ISO286", [float(size), "k6", "lower"])
    assert len(call("BRG_ISO286", [[[40.0]] * 400, "k6", "lower"]).rows) == 400
    assert 400 < recent.cells <= 500
