"""The line to the worker, against small stand-in workers."""

import os
import signal
import sys
from contextlib import closing

import pytest

from bearing_xl.hosts.calc.extension.link import Link, WorkerError, first_found

ANSWER_WITH_PID = "import os, sys\nfor line in sys.stdin: print(os.getpid(), flush=True)"


def link_to(script, **settings):
    return closing(Link([sys.executable, "-S", "-c", script], **settings))


def counting_starts(tally, then):
    return f"open({str(tally)!r}, 'a').write('x')\n{then}"


def test_one_worker_starts_at_the_first_call_and_serves_all(tmp_path):
    tally = tmp_path / "starts"
    with link_to(counting_starts(tally, ANSWER_WITH_PID)) as link:
        assert not tally.exists()
        assert link.ask(1) == link.ask(2)
    assert tally.read_text() == "x"


def test_a_dead_worker_is_replaced_without_losing_the_call():
    with link_to(ANSWER_WITH_PID) as link:
        first = link.ask(1)
        os.kill(first, signal.SIGTERM)
        assert link.ask(2) != first


@pytest.mark.parametrize("request_", ["short", "x" * 1_000_000], ids=["waiting to read", "waiting to write"])
def test_a_silent_worker_is_given_up(request_):
    with (
        link_to("import time; time.sleep(60)", patience=0.2) as link,
        pytest.raises(WorkerError, match=r"no answer in 0\.2 s"),
    ):
        link.ask(request_)


@pytest.mark.parametrize(("rest", "starts"), [(60, "x"), (0, "xxx")])
def test_a_failure_is_remembered_for_a_while(tmp_path, rest, starts):
    tally = tmp_path / "starts"
    with link_to(counting_starts(tally, "import no_such_package"), rest=rest) as link:
        for _ in range(3):
            with pytest.raises(WorkerError, match="No module named 'no_such_package'"):
                link.ask(1)
    assert tally.read_text() == starts


def test_a_missing_python_is_named(tmp_path):
    with pytest.raises(WorkerError, match="gone cannot be started"):
        Link([str(tmp_path / "gone")]).ask(1)


def test_the_office_s_python_settings_do_not_reach_the_worker(monkeypatch):
    monkeypatch.setenv("PYTHONHOME", "/nowhere")
    monkeypatch.setenv("PYTHONPATH", "/nowhere")
    with link_to("import json, sys; input(); print(json.dumps(sys.path))") as link:
        assert not any("nowhere" in folder for folder in link.ask(1))


def test_the_first_python_that_exists_is_taken_and_never_one_in_the_current_folder(tmp_path, monkeypatch):
    for folder in ("$UNSET", "home"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "python").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    assert first_found(["$UNSET/python", "$HOME/none", "$HOME/python"]) == f"{tmp_path}/home/python"
    assert first_found(["$HOME/none", "$UNSET/python"]) == f"{tmp_path}/home/none"


def test_a_python_that_cannot_be_looked_at_is_passed_over(tmp_path):
    # Too long a name fails as a closed folder does, and for root too.
    assert first_found([str(tmp_path / ("x" * 300)), sys.executable]) == sys.executable
