import gc
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from bearing_xl.catalog import store
from tests.hosts.calc.fixture import bare_calc, calc, office  # noqa: F401

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")
# With thousands of tests and cached workbooks alive, the usual threshold spends much time collecting.
gc.set_threshold(50_000, 20, 100)
SLOWEST = ("tests/hosts/windows/", "tests/portable/", "tests/templates/")
# These start other programs, or recalculate whole workbooks.
SLOW = (*SLOWEST, "tests/hosts/", "tests/test_packaging.py", "tests/actions/", "tests/project/test_manual.py")


@pytest.hookimpl(tryfirst=True)  # before -m selects
def pytest_collection_modifyitems(items):
    for item in items:
        if "office" in item.fixturenames:  # Calc is not installed under Wine
            item.add_marker(pytest.mark.needs_linux)
        if "office" in item.fixturenames or item.nodeid.startswith(SLOW):
            item.add_marker(pytest.mark.slow)
    # The slowest go first, so that no worker is left to run them alone at the end.
    items.sort(key=lambda item: [not item.nodeid.startswith(folder) for folder in SLOWEST])


@pytest.fixture(scope="session")
def project():
    return Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def shared(project):
    """The reference material beside the project: handbooks, standards, makers' catalogues."""
    folder = project.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the reference material (../shared) is not beside this checkout")
    return folder


@pytest.fixture(autouse=True)
def catalog_folder(tmp_path, monkeypatch):
    """No test sees or touches the catalogues of whoever runs it."""
    monkeypatch.setattr(store, "folder", lambda: tmp_path / "catalogs")
    return tmp_path / "catalogs"
