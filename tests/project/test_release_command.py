"""What can be known of a release without building it. tests/hosts/windows builds one and tries its files."""

import subprocess
import sys

import pytest

pytestmark = [pytest.mark.slow, pytest.mark.needs_linux]


def test_the_workflow_is_valid_by_githubs_schema(project):
    workflow = project / ".github" / "workflows" / "release.yml"
    linter = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.github-workflows"]
    assert subprocess.run([*linter, workflow], check=False).returncode == 0


@pytest.mark.parametrize(
    ("options", "said"), [([], "add --force"), (["--tag", "v0.0.1"], "but the version is")]
)
def test_it_replaces_nothing_unasked_and_refuses_a_wrong_tag(project, tmp_path, options, said):
    (tmp_path / "SHA256SUMS.txt").write_text("mine")
    command = [sys.executable, project / "tools" / "release.py", tmp_path, *options]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, said in done.stderr) == (1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
