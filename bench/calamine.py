"""Prints the milliseconds that calamine takes to read a workbook's first sheet, and the count of its rows."""
import sys
import time

from python_calamine import CalamineWorkbook

start = time.perf_counter()
rows = CalamineWorkbook.from_path(sys.argv[1]).get_sheet_by_index(0).to_python()
print(1000 * (time.perf_counter() - start), len(rows))
