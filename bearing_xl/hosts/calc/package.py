"""The .oxt file, generated from the declarations."""

import json
import sys
import zipfile
import zlib
from importlib.resources import files
from pathlib import Path
from xml.sax.saxutils import escape

from bearing_xl import __version__
from bearing_xl.actions.menu import Entry, groups
from bearing_xl.cells import functions
from bearing_xl.declare.declaration import Declaration
from bearing_xl.declare.specs import Text
from bearing_xl.files.atomic import written_whole
from bearing_xl.hosts.calc.extension import menu
from bearing_xl.hosts.calc.extension.component import INTERFACE, MODULE, SERVICE, SETTINGS

FILE_NAME = "bearing-xl.oxt"
IDENTIFIER = "bearingxl.calc"
OLDEST_OFFICE = (25, 2)
PACKAGE = "bearing_xl_calc"
XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
# Where the Windows installer puts bearing-xl's Python, and where install/bootstrap.py does on each system.
USUAL_PYTHONS = [
    "$LOCALAPPDATA/Programs/bearing-xl/program/python/python.exe",
    "$LOCALAPPDATA/bearing-xl/env/Scripts/python.exe",
    "$HOME/Library/Application Support/bearing-xl/env/bin/python",
    "$XDG_DATA_HOME/bearing-xl/env/bin/python",
    "$HOME/.local/share/bearing-xl/env/bin/python",
]
MEDIA_TYPES = {
    "functions.idl": "uno-typelibrary;type=RDB",
    "loader.py": "uno-component;type=Python",
    "CalcAddIns.xcu": "configuration-data",
    "Addons.xcu": "configuration-data",
}


def worker_command() -> list[str]:
    # -I keeps the document's folder, and every PYTHON variable, off the import path.
    return [sys.executable, "-I", "-m", "bearing_xl.hosts.calc.worker"]


def _manifest() -> str:
    entries = "".join(
        f' <manifest:file-entry manifest:full-path="{path}"'
        f' manifest:media-type="application/vnd.sun.star.{kind}"/>\n'
        for path, kind in MEDIA_TYPES.items()
    )
    namespace = 'xmlns:manifest="http://openoffice.org/2001/manifest"'
    return f"{XML}<manifest:manifest {namespace}>\n{entries}</manifest:manifest>\n"


def _description(own_version: str) -> str:
    oldest = ".".join(map(str, OLDEST_OFFICE))
    return f"""{XML}<description xmlns="http://openoffice.org/extensions/description/2006"
  xmlns:d="http://openoffice.org/extensions/description/2006"
  xmlns:l="http://libreoffice.org/extensions/description/2011">
 <identifier value="{IDENTIFIER}"/>
 <version value="{own_version}"/>
 <display-name><name lang="en">bearing-xl: rolling-bearing functions</name></display-name>
 <dependencies><l:LibreOffice-minimal-version value="{oldest}" d:name="LibreOffice {oldest}"/></dependencies>
</description>
"""


def _can_give_text(function: Declaration) -> bool:
    return any(isinstance(spec, Text) for spec in (function.result, *function.items.values()))


def _interface() -> str:
    """Arguments are numbered, because their own names may be words of the interface language."""
    methods = "".join(
        f"  {'any' if _can_give_text(function) else 'sequence< sequence< any > >'} {function.name}"
        "([in] com::sun::star::beans::XPropertySet document"
        + "".join(f", [in] any a{position}" for position in range(len(function.arguments)))
        + ");\n"
        for function in functions()
    )
    return f"module {MODULE} {{\n interface {INTERFACE} {{\n{methods} }};\n}};\n"


def _node(name: str, body: str, **texts: str) -> str:
    properties = "".join(
        f'<prop oor:name="{key}"><value xml:lang="en-US">{escape(text)}</value></prop>'
        for key, text in texts.items()
    )
    return f'<node oor:name="{name}" oor:op="replace">{properties}{body}</node>\n'


def _wizard_entry(function: Declaration) -> str:
    # The wizard labels every argument of ours optional, so the help has to say which are not.
    parameters = "".join(
        _node(f"a{at}", "", DisplayName=each.name, Description=("Required. " * each.required) + each.help)
        for at, each in enumerate(function.arguments)
    )
    category = '<prop oor:name="Category"><value>Add-In</value></prop>'
    body = f'{category}<node oor:name="Parameters">{parameters}</node>'
    # CompatibilityName is what binds the bare name in an .xlsx, and is saved there.
    name = function.name
    return _node(name, body, DisplayName=name, Description=function.summary, CompatibilityName=name)


def _configuration() -> str:
    entries = "".join(map(_wizard_entry, functions()))
    addin = _node(SERVICE, f'<node oor:name="AddInFunctions">\n{entries}</node>')
    return (
        f'{XML}<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns" '
        f'oor:package="org.openoffice.Office">\n'
        f'<node oor:name="AddInInfo">{addin}</node></oor:component-data>\n'
    )


def _menu_entry(place: int, entry: Entry) -> str:
    """Entries are shown in the order of their names."""
    url = f"service:{menu.SERVICE}?{entry.key}" if entry.key else "" if entry.entries else "private:separator"
    inner = "".join(_menu_entry(*each) for each in enumerate(entry.entries))
    settings = {"Context": "com.sun.star.sheet.SpreadsheetDocument", "URL": url}
    body = "".join(
        f'<prop oor:name="{key}"><value>{value}</value></prop>' for key, value in settings.items() if value
    )
    return _node(
        f"bearingxl{place:03}",
        body + f'<node oor:name="Submenu">{inner}</node>' * bool(inner),
        Title=entry.label,
    )


def _menu() -> str:
    entries = [entry for group in groups().values() for entry in (Entry(""), *group)][1:]
    return (
        f'{XML}<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="Addons" '
        f'oor:package="org.openoffice.Office">\n<node oor:name="AddonUI"><node oor:name="OfficeMenuBar">'
        f"{_menu_entry(0, Entry('~Bearings', entries=entries))}</node></node></oor:component-data>\n"
    )


def _blank_is_zero(function: Declaration) -> list[int]:
    """The positions at which the add-in need not find out whether a 0 is a blank cell."""
    return [at for at, each in enumerate(function.arguments) if each.when_blank == 0 and not each.reduced]


def _settings(for_any_user: bool) -> str:
    blank_is_zero = {function.name: _blank_is_zero(function) for function in functions()}
    text = [function.name for function in functions() if _can_give_text(function)]
    own_python, *arguments = worker_command()
    pythons = USUAL_PYTHONS if for_any_user else [own_python]
    return json.dumps(
        {"pythons": pythons, "arguments": arguments, "blank_is_zero": blank_is_zero, "can_give_text": text}
    )


def _contents(for_any_user: bool) -> dict[str, str]:
    code = files("bearing_xl.hosts.calc.extension").iterdir()
    return {
        "META-INF/manifest.xml": _manifest(),
        "functions.idl": _interface(),
        "CalcAddIns.xcu": _configuration(),
        "Addons.xcu": _menu(),
        "loader.py": f"from {PACKAGE}.component import implementation_helper\n\n"
        "g_ImplementationHelper = implementation_helper()\n",
        f"pythonpath/{PACKAGE}/{SETTINGS}": _settings(for_any_user),
        **{
            f"pythonpath/{PACKAGE}/{module.name}": module.read_text(encoding="utf-8")
            for module in code
            if module.name.endswith(".py")
        },
    }


def version(for_any_user: bool = False) -> str:
    """Ours, then a checksum of the contents: `doctor` sees by it an add-in that another copy installed."""
    return f"{__version__}.{zlib.crc32(json.dumps(_contents(for_any_user), sort_keys=True).encode())}"


def write(target: Path, *, for_any_user: bool = False) -> None:
    """It calls the Python that built it, or `for_any_user` the one that an installer left."""
    parts = {**_contents(for_any_user), "description.xml": _description(version(for_any_user))}
    with written_whole(target, overwrite=True) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for path, text in sorted(parts.items()):
            # A ZipInfo of our own carries no date, so the same declarations give the same bytes.
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
