"""A command's steps as rows of cells, which both add-ins can carry: first the verb and its text, then its
rows.
"""

from typing import Any

from bearing_xl.actions.host import Host
from bearing_xl.actions.menu import action
from bearing_xl.actions.running import Run

_runs: list[Run] = []


def converse(key: str, *answers: Any) -> list[list[Any]]:
    """With a `key`, starts that command; without, goes on with the answers to the last step.

    The key "cancel" only ends the command that is running.
    """
    if key:
        while _runs:
            _runs.pop().abandon()
        if key == "cancel":
            return [["done", ""]]
        _runs.append(Run(_diagnose if key == "diagnose" else action(key)))
    if not _runs:
        return [["done", "Python was started again in the middle of this command. Try once more."]]
    step = _runs[0].next([str(each or "") for each in answers])
    if step.verb == "done":
        _runs.clear()
    rows = [[step.verb, step.text], *step.rows]
    width = max(map(len, rows))
    return [[*row, *[""] * (width - len(row))] for row in rows]


def _diagnose(host: Host) -> None:
    """It looks at the hosts themselves, so it cannot live with the other actions."""
    import xlsxwriter

    from bearing_xl.hosts.findings import State
    from bearing_xl.hosts.setup.doctor import diagnose

    findings = []
    for finding in diagnose():
        host.progress(f"Checked: {finding.link}")
        findings.append(finding)
    broken = sum(each.state is State.BROKEN for each in findings)
    rows = [[f"{broken} broken: mend the first, then diagnose again" if broken else "Nothing is broken"]]
    rows += [
        ["Link", "State", "Detail", "What to do"],
        *([f.link, f.state.value, f.detail, f.mend] for f in findings),
    ]
    with xlsxwriter.Workbook(host.folder / "Diagnosis.xlsx") as book:
        sheet, wrapped = (
            book.add_worksheet("Diagnosis"),
            book.add_format({"text_wrap": True, "valign": "top"}),
        )
        sheet.set_column(0, 1, 18)
        sheet.set_column(2, 3, 60, wrapped)
        for row, texts in enumerate(rows):
            for column, text in enumerate(texts):
                sheet.write_string(row, column, text)
    host.new_workbook(host.folder / "Diagnosis.xlsx")
