"""One page for the fitter: sleeve, nut and drive-up of a tapered bore, and the readings to stop at."""

from bearing_xl.templates.api import WORDS, Book, Sheet

_CALL = 'BRG_DRIVE_UP(designation,"{}",measured,table)'


def lay_out(book: Book) -> None:
    purpose = "A spherical roller or self-aligning ball bearing on a sleeve, or on a solid tapered shaft."
    sheet = book.calculation("Mounting", "Mounting card", purpose)
    sheet.section("Bearing")
    source = "With K; add + HE 315 for an inch sleeve"
    sheet.input("designation", "Bearing", "", "22215 EK/C3", "", source, WORDS)
    sheet.argument("table", "DRIVE_UP.maker", "", None, "Blank: SKF 6000", label="Whose table", optional=True)
    sheet.section("The fitter's readings, with a feeler gauge")
    sheet.input("measured", "Clearance before mounting", "", 110, "µm", "100 µm are 0.10 mm", optional=True)
    sheet.input("final", "Clearance after mounting", "", 65, "µm", "With the nut locked", optional=True)
    doubts = book.stop_unless("known", _CALL.format("reduction_min"))
    sheet.section("Stop at")
    sheet.headings("Least", "Most")
    _limits(sheet, "stop", "Clearance to stop at", "Before, less the reduction", key=True)
    _limits(sheet, "reduction", "Reduction of the clearance", "The maker's table")
    _limits(sheet, "drive_up", "Drive-up along the taper", "From first contact", 2)
    _limits(sheet, "unmounted", "Clearance of a new bearing", "ISO 5753-1")
    sheet.output("residual", "", _item("residual"), "The maker's table")
    sheet.output("nut_angle", "", _item("nut_angle"), "A guide; the gauge decides")
    sheet.section("Parts, if it sits on an adapter sleeve")
    for name in ("sleeve", "shaft", "nut", "housing"):
        sheet.output(name, "", _item(name), digits=2)
    sheet.output("source", "", _item("source"))
    sheet.section("Checks")
    sheet.check_that("read_check", "Both readings are entered", "=COUNT(measured,final)=2", advisory=True)
    sheet.check("tight_check", "It is driven up far enough", "=final", "<=", "=stop_max", "µm")
    sheet.check("loose_check", "It is not driven up too far", "=final", ">=", "=stop_min", "µm")
    sheet.warning("warnings", "Warnings", f"={doubts}", lines=2)
    sheet.section("What to do")
    sheet.notes(
        "1. Turn the bearing a few times, so that the rollers settle. Measure between the top rollers and "
        "the outer ring, over both rows, and enter the reading.",
        "2. Wipe the preservative off the bore and the sleeve, and oil the thread. Push the bearing on until "
        "it just sits.",
        "3. Tighten the nut. Measure again and again, now under the lowest rollers, until the clearance is "
        "between the two figures to stop at.",
        "4. Lock the nut by tightening it to the next slot, never by loosening it. Measure once more, enter "
        "the reading, and sign above.",
        "In a self-aligning ball bearing a gauge is hard to use: go by the nut's angle. Its outer ring must "
        "still turn easily, and swivel with some resistance.",
    )


def _item(item: str) -> str:
    return f'=IFNA({_CALL.format(item)},"")'


def _limits(sheet: Sheet, name: str, label: str, source: str, digits: int = 0, *, key: bool = False) -> None:
    names = [f"{name}_min", f"{name}_max"]
    sheet.output(names, "", list(map(_item, names)), source, digits, label=label, key=key)
