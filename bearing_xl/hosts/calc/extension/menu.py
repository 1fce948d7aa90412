"""Carries out the steps of a command of the Bearings menu; the commands are in bearing_xl/actions."""

from __future__ import annotations

import importlib
from collections.abc import Sequence
from typing import Any

from .link import Link, WorkerError

SERVICE = "bearingxl.Menu"
# A caller with no screen, such as a script, puts the answers to dialogs after the key and finds what was told
# in this property of the document's user-defined ones. Dialogs are still built, so that tests reach that
# code.
ANSWERS_FOLLOW, TOLD = "|", "bearing-xl"
_YES, _OK = 2, 1
_YES_NO, _NO_IS_DEFAULT = 3, 0x50000
_OPEN_DIALOG, _SAVE_DIALOG = 0, 1
_TEXT_FORMAT = 256


def _uno() -> Any:
    return importlib.import_module("uno")


def _properties(**values: Any) -> tuple[Any, ...]:
    make = _uno().createUnoStruct
    return tuple(
        make("com.sun.star.beans.PropertyValue", name, 0, value, 0) for name, value in values.items()
    )


def _address(cells: Any) -> str:
    return str(cells.AbsoluteName.rpartition(".")[2].replace("$", ""))


class Command:
    def __init__(self, context: Any, link: Link, order: str) -> None:
        self._context = context
        self._link = link
        self._key, *self._given = order.split(ANSWERS_FOLLOW)
        self._is_scripted = ANSWERS_FOLLOW in order
        self._desktop = self._create("frame.Desktop")
        self._document = self._desktop.CurrentComponent
        self._frame = self._document.CurrentController.Frame

    def _create(self, name: str) -> Any:
        return self._context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", self._context)

    def run(self) -> None:
        bar, request = self._frame.createStatusIndicator(), [self._key]
        bar.start("bearing-xl", 1)
        try:
            while True:
                (verb, text, *_), *rows = self._link.ask({"command": request})
                if verb == "done":
                    break
                if verb == "progress":
                    bar.setText(f"bearing-xl: {text}")
                    request = [""]
                else:
                    request = ["", *(getattr(self, verb.replace(" ", "_"))(text, rows) or ())]
        except WorkerError as error:
            text = f"bearing-xl cannot calculate: {error}. Run its installer again."
        except Exception as error:
            text = f"Calc could not finish this: {error}"
        finally:
            bar.end()
        if text:
            self.tell(text)

    def _cursor(self) -> Any:
        selection = self._document.CurrentSelection
        return selection if hasattr(selection, "RangeAddress") else None

    def snapshot(self, stem: str, _rows: object) -> list[str]:
        chosen = self._cursor()
        if chosen is None:
            return [""]
        path, sheet, cell = f"{stem}.xlsx", chosen.Spreadsheet, chosen.getCellByPosition(0, 0)
        as_xlsx = _properties(FilterName="Calc MS Excel 2007 XML")
        self._document.storeToURL(_uno().systemPathToFileUrl(path), as_xlsx)
        table = sheet.createCursorByRange(chosen)
        if chosen.Rows.Count == 1:
            table.collapseToCurrentRegion()
        return [path, self._document.Title, sheet.Name, _address(cell), _address(table)]

    def cell(self, *_: object) -> list[str]:
        chosen = self._cursor()
        return ["" if chosen is None else "filled" if chosen.getCellByPosition(0, 0).Formula else "empty"]

    def enter(self, formula: str, _rows: object) -> None:
        cell = self._cursor().getCellByPosition(0, 0)
        # A cell that is formatted as text would keep the formula as words.
        if self._document.NumberFormats.getByKey(cell.NumberFormat).Type & _TEXT_FORMAT:
            cell.NumberFormat = 0
        cell.setPropertyValue("FormulaLocal", formula)
        self._document.CurrentController.select(cell)
        if not self._is_scripted:
            self._create("frame.DispatchHelper").executeDispatch(
                self._frame, ".uno:FunctionDialog", "", 0, ()
            )

    def sheet(self, name: str, rows: Sequence[Sequence[Any]]) -> None:
        sheets = self._document.Sheets
        names = (name if number == 1 else f"{name} {number}" for number in range(1, sheets.Count + 2))
        free = next(each for each in names if not sheets.hasByName(each))
        sheets.insertNewByName(free, self._cursor().RangeAddress.Sheet + 1)
        sheet = sheets.getByName(free)
        # A data array is never read as formulas.
        cells = tuple(
            tuple(cell["error"] if isinstance(cell, dict) else cell for cell in row) for row in rows
        )
        sheet.getCellRangeByPosition(0, 0, len(rows[0]) - 1, len(rows) - 1).setDataArray(cells)
        for column, width in enumerate((2_200, 3_600, 3_600, 2_500, 18_000)):
            sheet.Columns.getByIndex(column).Width = width
        sheet.Columns.getByIndex(4).IsTextWrapped = True
        self._document.CurrentController.setActiveSheet(sheet)

    def workbook(self, path: str, _rows: object) -> None:
        self._opened(path)

    def cold_workbook(self, path: str, _rows: object) -> None:
        self._opened(path).calculateAll()

    def _opened(self, path: str) -> Any:
        url = _uno().systemPathToFileUrl(path)
        return self._desktop.loadComponentFromURL(url, "_blank", 0, _properties(AsTemplate=True))

    def page(self, path: str, _rows: object) -> None:
        self._create("system.SystemShellExecute").execute(_uno().systemPathToFileUrl(path), "", 0)

    def program(self, *_: object) -> list[str]:
        product = self._create("configuration.ConfigurationProvider").createInstanceWithArguments(
            "com.sun.star.configuration.ConfigurationAccess",
            _properties(nodepath="/org.openoffice.Setup/Product"),
        )
        return [f"{product.ooName} Calc {product.ooSetupVersionAboutBox}"]

    def tell(self, message: str, _rows: object = None) -> None:
        if not self._is_scripted:
            self._box("INFOBOX", _OK, message)
            return
        own = self._document.DocumentProperties.UserDefinedProperties
        if not own.PropertySetInfo.hasPropertyByName(TOLD):
            own.addProperty(TOLD, 128, "")
        own.setPropertyValue(TOLD, message)

    def confirm(self, question: str, _rows: object) -> list[str]:
        if self._is_scripted:
            return self._next_given()
        return ["yes" * (self._box("QUERYBOX", _YES_NO | _NO_IS_DEFAULT, question) == _YES)]

    def text(self, prompt: str, rows: Sequence[Sequence[str]]) -> list[str]:
        model, dialog = self._create("awt.UnoControlDialogModel"), self._create("awt.UnoControlDialog")
        model.Title, model.Width, model.Height = "bearing-xl", 220, 66
        controls: dict[str, tuple[str, tuple[int, ...], dict[str, Any]]] = {
            "prompt": ("FixedText", (6, 6, 208, 18), {"Label": prompt, "MultiLine": True}),
            "answer": ("Edit", (6, 26, 208, 14), {"Text": rows[0][0]}),
            "ok": ("Button", (108, 46, 50, 14), {"PushButtonType": 1, "DefaultButton": True}),
            "cancel": ("Button", (164, 46, 50, 14), {"PushButtonType": 2}),
        }
        for name, (kind, place, settings) in controls.items():
            control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
            control.PositionX, control.PositionY, control.Width, control.Height = place
            for setting, value in settings.items():
                setattr(control, setting, value)
            model.insertByName(name, control)
        dialog.setModel(model)
        dialog.createPeer(self._frame.ContainerWindow.Toolkit, self._frame.ContainerWindow)
        try:
            if self._is_scripted:
                return self._next_given()
            return [dialog.getControl("answer").Text if dialog.execute() == _OK else ""]
        finally:
            dialog.dispose()

    def file(self, title: str, _rows: object) -> list[str]:
        return self._pick(_OPEN_DIALOG, title, "")

    def save_as(self, title: str, rows: Sequence[Sequence[str]]) -> list[str]:
        return self._pick(_SAVE_DIALOG, title, rows[0][0])

    def _pick(self, kind: int, title: str, name: str) -> list[str]:
        picker = self._create("ui.dialogs.FilePicker")
        picker.initialize((kind, self._frame.ContainerWindow))
        if self._document.URL:
            picker.setDisplayDirectory(self._document.URL.rpartition("/")[0])
        picker.setTitle(title)
        picker.setDefaultName(name)
        if self._is_scripted:
            return self._next_given()
        return [_uno().fileUrlToSystemPath(picker.getSelectedFiles()[0]) if picker.execute() == _OK else ""]

    def _next_given(self) -> list[str]:
        return [self._given.pop(0) if self._given else ""]

    def _box(self, kind: str, buttons: int, message: str) -> int:
        window, style = self._frame.ContainerWindow, _uno().Enum("com.sun.star.awt.MessageBoxType", kind)
        return int(window.Toolkit.createMessageBox(window, style, buttons, "bearing-xl", message).execute())
