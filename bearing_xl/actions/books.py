"""Commands that make a new workbook."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from bearing_xl.actions.host import Host
from bearing_xl.catalog import store
from bearing_xl.declare.api import BearingError, listed
from bearing_xl.files.addresses import area_of

if TYPE_CHECKING:
    from bearing_xl.lists.calculating import Checked

_MOST_LINES = 6


def from_template(name: str, host: Host) -> None:
    from bearing_xl.templates.building import build

    host.progress("Building the template")
    build(name, host.folder / f"{name}.xlsx")
    host.new_workbook(host.folder / f"{name}.xlsx")


def check_with_stores(host: Host) -> None:
    check_list(host, with_stores=True)


def check_list(host: Host, *, with_stores: bool = False) -> None:
    from bearing_xl.lists.register import Register
    from bearing_xl.lists.xlsx_output import write_xlsx
    from bearing_xl.reading import ReadOptions

    snapshot = host.snapshot()
    area = area_of(0, snapshot.table)
    if area.height < 2:
        raise BearingError("put the cursor inside a list that has a header and at least one row")
    catalog = None
    if names := store.installed_names():
        catalog = host.text(f"Whose ratings? Type {listed([store.GENERIC, *names])}.", store.GENERIC)
    host.progress("Reading the list")
    within = area.top - 1, area.left - 1, area.bottom - 1, area.right - 1
    register = Register(snapshot.path, ReadOptions(snapshot.sheet, area=within, name=snapshot.name), catalog)

    if with_stores:
        register.join_stores(host.file_to_open("The stores list"), ReadOptions())

    def blocks() -> Iterator["Checked"]:
        for checked in register.blocks():
            host.progress(f"Checked {register.summary.rows:,} of about {area.height - 1:,} rows")
            yield checked

    write_xlsx(register, blocks(), host.folder / "Results.xlsx")
    host.new_workbook(host.folder / "Results.xlsx")


def save_portable(host: Host) -> None:
    from bearing_xl.portable import portable_copy

    snapshot = host.snapshot()
    suffix = snapshot.path.suffix
    target = host.file_to_save("Save a portable copy", f"{Path(snapshot.name).stem} portable{suffix}")
    target = target if target.suffix.lower() == suffix else target.with_name(target.name + suffix)
    # The snapshot is a scratch file, so only its name tells the original.
    if target.name.lower() == snapshot.name.lower():
        raise BearingError("that is the name of the original, which is never changed; choose another")
    if target.exists():
        host.confirm(f"{target.name} exists already. Replace it?")
    report = portable_copy(snapshot.path, target, overwrite=True, progress=host.progress)
    host.tell("\n".join([f"Saved {target}.", *islice(report.lines(), _MOST_LINES)]))


def verify(host: Host) -> None:
    from bearing_xl.verification.workbook import write_verification

    program = host.program()
    host.progress("Building the verification")
    write_verification(host.folder / "Verification.xlsx", program)
    host.new_workbook(host.folder / "Verification.xlsx", from_cold=True)
