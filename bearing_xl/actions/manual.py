"""Open the manual, whose pages are built with the package."""

from pathlib import Path

from bearing_xl.actions.host import Host
from bearing_xl.declare.errors import BearingError

_PACKAGE = Path(__file__).parents[1]
# The second is that of an editable install.
_PAGES = (_PACKAGE / "manual" / "index.html", _PACKAGE.parent / "build" / "manual" / "index.html")


def show(host: Host) -> None:
    page = next(filter(Path.is_file, _PAGES), None)
    if page is None:
        raise BearingError("the manual is missing; run the installer again")
    host.show_page(page)
