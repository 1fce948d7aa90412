"""The driver's other half. It runs in the Python that has `uno`, and obeys JSON lines on standard input."""

import json
import sys
import time

import uno

FILTERS = {
    "xlsx": "Calc MS Excel 2007 XML",
    "xlsm": "Calc MS Excel 2007 VBA XML",
    "xls": "MS Excel 97",
    "ods": "calc8",
    "pdf": "calc_pdf_Export",
}


def properties(**values):
    return tuple(
        uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=name, Handle=0, Value=value, State=0)
        for name, value in values.items()
    )


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    deadline = time.monotonic() + 180
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
        except uno.getClass("com.sun.star.connection.NoConnectException"):
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)


class Remote:
    def __init__(self, pipe):
        self.services = connect(pipe).ServiceManager
        self.desktop = self.services.createInstance("com.sun.star.frame.Desktop")
        self.books = []

    def sheet(self, book, name):
        sheets = self.books[book].Sheets
        return sheets.getByName(name) if name else sheets.getByIndex(0)

    def cells(self, book, sheet, address):
        sheet = self.sheet(book, sheet)
        if address:
            return sheet.getCellRangeByName(address)
        cursor = sheet.createCursor()
        cursor.gotoEndOfUsedArea(False)
        end = cursor.RangeAddress
        return sheet.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow)

    def open(self, url, hidden=True):
        document = self.desktop.loadComponentFromURL(url, "_blank", 0, properties(Hidden=hidden))
        if document is None:
            raise OSError(f"Calc cannot open {url}")
        self.books.append(document)
        return len(self.books) - 1

    def close(self, book):
        self.books[book].close(True)
        self.books[book] = None

    def sheet_names(self, book):
        return self.books[book].Sheets.ElementNames

    def calculate_all(self, book):
        self.books[book].calculateAll()

    def stop_calculating(self, book):
        self.calculate_all(book)
        self.books[book].enableAutomaticCalculation(False)

    def set(self, book, sheet, address, value):
        cell = self.cells(book, sheet, address)
        if value is None:
            cell.clearContents(1 | 2 | 4 | 16)
        elif not isinstance(value, str):
            cell.setValue(float(value))
        elif value.startswith("{="):
            cell.setArrayFormula(value[1:-1])
        elif value.startswith("="):
            cell.setPropertyValue("FormulaLocal", value)
        else:
            cell.setString(value)

    def formula(self, book, sheet, address):
        return self.cells(book, sheet, address).FormulaLocal

    def shown(self, book, sheet, address):
        return self.cells(book, sheet, address).String

    def rows(self, book, sheet, address):
        cells = self.cells(book, sheet, address)
        return [
            [
                {"code": cells.getCellByPosition(column, row).getError()} if value is None else value
                for column, value in enumerate(values)
            ]
            for row, values in enumerate(cells.getDataArray())
        ]

    def goal_seek(self, book, sheet, formula, variable, goal):
        formula, variable = (self.cells(book, sheet, each).CellAddress for each in (formula, variable))
        return self.books[book].seekGoal(formula, variable, str(goal)).Result

    def save(self, book, url):
        self.books[book].storeToURL(url, properties(FilterName=FILTERS[url.rpartition(".")[2]]))

    def wizard(self):
        descriptions = self.services.createInstance("com.sun.star.sheet.FunctionDescriptions")
        entries = (
            {field.Name: field.Value for field in descriptions.getByName(name)}
            for name in descriptions.ElementNames
            if name.startswith("BRG_")
        )
        return {
            entry["Name"]: [
                entry["Description"],
                [[each.Name, each.Description] for each in entry["Arguments"] or ()],
            ]
            for entry in entries
        }

    def insert_row(self, book, sheet, address):
        self.cells(book, sheet, address).Rows.insertByIndex(0, 1)

    def delete_row(self, book, sheet, address):
        self.cells(book, sheet, address).Rows.removeByIndex(0, 1)

    def paste(self, book, sheet, address, target, is_cut):
        own = self.sheet(book, sheet)
        corner = own.getCellRangeByName(target).CellAddress
        (own.moveRange if is_cut else own.copyRange)(corner, self.cells(book, sheet, address).RangeAddress)

    def sort(self, book, sheet, address, column, is_ascending):
        key = uno.createUnoStruct("com.sun.star.table.TableSortField")
        key.Field, key.IsAscending = column, is_ascending
        keys = uno.Any("[]com.sun.star.table.TableSortField", (key,))
        self.cells(book, sheet, address).sort(properties(SortFields=keys, ContainsHeader=False))

    def filter(self, book, sheet, address, column, least):
        cells = self.cells(book, sheet, address)
        rule, descriptor = (
            uno.createUnoStruct("com.sun.star.sheet.TableFilterField"),
            cells.createFilterDescriptor(True),
        )
        rule.Field, rule.IsNumeric, rule.NumericValue = column, True, least
        rule.Operator = uno.Enum("com.sun.star.sheet.FilterOperator", "GREATER")
        descriptor.setFilterFields((rule,))
        cells.filter(descriptor)

    def menu(self):
        def urls(entries):
            for name in sorted(entries.ElementNames):
                entry = entries.getByName(name)
                url = getattr(entry, "URL", None) or ""
                yield from [url] if url.startswith("service:") else urls(entry.Submenu)

        settings = self.services.createInstance("com.sun.star.configuration.ConfigurationProvider")
        node = properties(nodepath="/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar")
        return list(
            urls(settings.createInstanceWithArguments("com.sun.star.configuration.ConfigurationAccess", node))
        )

    def press(self, book, cell, order):
        document, before = self.books[book], list(self.desktop.Components)
        controller, own = document.CurrentController, document.DocumentProperties.UserDefinedProperties
        if own.PropertySetInfo.hasPropertyByName("bearing-xl"):
            own.setPropertyValue("bearing-xl", "")
        controller.select(self.cells(book, "", cell))
        self.desktop.setActiveFrame(controller.Frame)
        dispatcher = self.services.createInstance("com.sun.star.frame.DispatchHelper")
        dispatcher.executeDispatch(controller.Frame, f"service:bearingxl.Menu?{order}", "", 0, ())
        opened = [each for each in self.desktop.Components if each not in before]
        sheets = [each.Sheets.ElementNames for each in opened]
        self.first_pages = [
            each.Sheets.getByIndex(0).getCellRangeByName("A1:D80").DataArray for each in opened
        ]
        for each in opened:
            each.close(True)
        return own.getPropertyValue("bearing-xl") if own.PropertySetInfo.hasPropertyByName(
            "bearing-xl"
        ) else "", sheets

    def first_page(self):
        """Of the workbook that the last command opened."""
        return self.first_pages[0]

    def quit(self):
        for document in filter(None, self.books):
            document.close(True)
        self.desktop.terminate()


if __name__ == "__main__":
    remote = Remote(sys.argv[1])
    for line in sys.stdin:
        order, *arguments = json.loads(line)
        try:
            reply = {"result": getattr(remote, order)(*arguments)}
        except Exception as error:
            reply = {"failure": f"{type(error).__name__}: {error}"}
        print(json.dumps(reply), flush=True)
