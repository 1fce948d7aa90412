"""All that a template imports."""

from bearing_xl.templates.book import Book
from bearing_xl.templates.charts import Axis, Chart, Series
from bearing_xl.templates.drawing import Drawing
from bearing_xl.templates.entries import ANY_NUMBER, DATE, NOT_NEGATIVE, POSITIVE, WORDS, Number, OneOf
from bearing_xl.templates.formulas import both, quoted
from bearing_xl.templates.grids import Column
from bearing_xl.templates.sheet import Sheet
