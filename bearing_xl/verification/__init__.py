"""Bearings > Verify: a workbook in which the user's own program proves that it calculates rightly."""
