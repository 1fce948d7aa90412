"""A wheel and a git URL, each installed outside the checkout, hold all that the commands need."""

import shutil
import sys
import zipfile

import openpyxl
import pytest

from bearing_xl.hosts.excel.addin import addin_bytes
from tests.hosts.setup.environments import borrowing_environment, output_of

FORMULA = "=BRG_L10H(29100, 3200, 650)"
HOURS = pytest.approx(1e6 / (60 * 650) * (29100 / 3200) ** 3)


@pytest.fixture(scope="module")
def wheel(project, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    output_of(
        sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, project, cwd=folder
    )
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def git_url(project, tmp_path_factory):
    """A repository of the files as they are now, committed or not."""
    if shutil.which("git") is None:
        pytest.skip("git is not installed")
    folder = tmp_path_factory.mktemp("repository")
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
    output_of(*git, "init", cwd=folder)
    output_of(*git, f"--work-tree={project}", "add", "--all", cwd=folder)
    output_of(*git, "commit", "--no-verify", "--message=all", cwd=folder)
    return f"git+{folder.as_uri()}"


def test_the_wheel_holds_every_file_of_the_package(project, wheel):
    files = (path for path in (project / "bearing_xl").rglob("*") if path.is_file())
    expected = {path.relative_to(project).as_posix() for path in files if "__pycache__" not in path.parts}
    with zipfile.ZipFile(wheel) as archive:
        assert expected - set(archive.namelist()) == set()
        assert "bearing_xl/manual/index.html" in archive.namelist()
        (about,) = (name for name in archive.namelist() if name.endswith("dist-info/METADATA"))
        needed = [line for line in archive.read(about).decode().splitlines() if "extra ==" not in line]
        assert not [line for line in needed if line.startswith("Requires-Dist: mkdocs")]


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_installed_elsewhere_it_runs_calc_recalc_and_build_addin(request, source, tmp_path):
    scripts = borrowing_environment(tmp_path / "env é")
    python, command = scripts / "python", scripts / "bearing-xl"
    package = request.getfixturevalue(source)
    output_of(python, "-m", "pip", "install", "--no-deps", "--ignore-installed", package, cwd=tmp_path)
    location = output_of(
        python, "-Xutf8", "-c", "import bearing_xl; print(bearing_xl.__file__)", cwd=tmp_path
    )
    assert location.startswith(str(tmp_path))

    assert float(output_of(command, "calc", FORMULA, cwd=tmp_path)) == HOURS

    book = openpyxl.Workbook()
    book.active["A1"] = FORMULA
    book.save(tmp_path / "in.xlsx")
    output_of(command, "recalc", "in.xlsx", "-o", "out.xlsx", cwd=tmp_path)
    assert openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True).active["A1"].value == HOURS

    output_of(command, "build-addin", "addins", cwd=tmp_path)
    assert (tmp_path / "addins/bearing_xl.xlam").read_bytes() == addin_bytes()
    assert zipfile.is_zipfile(next((tmp_path / "addins").glob("*.oxt")))
