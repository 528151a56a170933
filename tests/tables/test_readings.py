"""A file's cells are given as a person sees them."""

import io
import re
import tracemalloc
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from hydrobook.tables import Merged, NoValue, TableError, readings


def sheet_of(*rows):
    sheet = openpyxl.Workbook().active
    for row in rows:
        sheet.append(row)
    return sheet


def read(sheet, *edits):
    """The first reading of a workbook, after substitutions in the XML of its sheet."""
    sheet.parent.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(file := io.BytesIO(), "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            for pattern, replacement in edits if name.endswith("sheet1.xml") else ():
                text, count = re.subn(pattern, replacement, text)
                assert count
            new.writestr(name, text)
    return next(readings(io.BytesIO(file.getvalue()), None, None))


def cells(reading):
    return [list(row) for _, row in reading.rows()]


def parted(text, separator=" "):
    found = [r for r in readings(io.BytesIO(text.encode()), None, None) if r.separator == separator]
    return cells(found[0]) if found else None


def test_each_cell_of_a_merged_range_holds_its_value():
    sheet = sheet_of(["V", "Head (mm)"], [5, 1, 2], [None, 3, 4], [6, 7, 8])
    sheet.merge_cells("B1:C1")
    sheet.merge_cells("A2:A3")
    rows = cells(read(sheet))
    assert rows == [["V", "Head (mm)", "Head (mm)"], [5, 1, 2], [5, 3, 4], [6, 7, 8]]
    assert [isinstance(cell, Merged) for cell in rows[0]] == [False, True, True]


def test_what_is_hidden_is_marked():
    sheet = sheet_of(*[[1, 2, 3, 4]] * 4)
    sheet.row_dimensions[3].hidden = True
    sheet.column_dimensions.group("B", "C", hidden=True)
    sheet.parent.active = sheet.parent.create_sheet()
    sheet.sheet_state = "hidden"
    reading = read(sheet, ('<row r="4"', '<row r="4" ht="0"'))
    assert (reading.hidden_rows, reading.hidden_columns, reading.hidden) == ({3, 4}, {1, 2}, True)


@pytest.mark.parametrize(
    ("value", "code", "seen"),
    [
        (timedelta(seconds=75.5), "mm:ss.0", timedelta(seconds=75.5)),
        (timedelta(hours=25), "[h]:mm:ss", timedelta(hours=25)),
        (time(0, 1, 15), "h:mm:ss AM/PM", timedelta(seconds=75)),
        (date(2024, 5, 1), "d-mmm", datetime(2024, 5, 1)),
        (0.07, "0%", "7%"),
        (12.25, '0.0" mm"', "12.25 mm"),
        (1.234, r"0.000\ \m;[Red]0", "1.2340 m"),
        (16, '"D = "General" mm"', "D = 16 mm"),
        (2500, '0.0,"kPa"', "2.5 kPa"),
        (1234.5, "#,##0.00_);(#,##0.00)", 1234.5),
        (1e-5, "0.00E+00", 1e-5),
        ("#DIV/0!", "General", "#DIV/0!"),
        ("=B1*2", "General", NoValue("=B1*2")),
    ],
)
def test_a_cell_is_what_its_format_shows(value, code, seen):
    sheet = sheet_of([value])
    sheet["A1"].number_format = code
    assert cells(read(sheet)) == [[seen]]


def test_a_formula_gives_its_stored_value_unless_that_is_a_placeholder():
    empty = r"</f><v ?/>|</f><v></v>"
    assert cells(read(sheet_of(["=2*3"]), (empty, "</f><v>6</v>"))) == [[6]]
    assert cells(read(sheet_of(["=2*3"]), (empty, "</f><v>0</v>"))) == [[NoValue("=2*3")]]
    assert cells(read(sheet_of(['=""']), ('r="A1"', 'r="A1" t="str"'))) == [[]]


def test_a_table_may_be_anywhere_whatever_size_the_sheet_claims():
    sheet = sheet_of()
    sheet["C400"], sheet["D401"] = "Q", 2
    reading = read(sheet, ('<dimension ref="[^"]*"', '<dimension ref="A1"'))
    filled = [row for row in reading.rows() if row[1]]
    assert filled == [(400, [None, None, "Q"]), (401, [None, None, None, 2])]
    assert not reading.note
    sheet["ZZ1"] = 1
    assert "first 256 columns" in read(sheet).note


def test_cells_need_no_references_but_must_be_whole():
    assert cells(read(sheet_of([1, 2], [3, 4]), (r' r="\w+"', ""))) == [[1, 2], [3, 4]]
    with pytest.raises(TableError, match="damaged"):
        read(sheet_of([1]), ("</sheetData>", ""))


TABLE = [["Run", "Flow rate (L/min)", "Head loss (mm)"], ["1", "10", "94.9"], ["2", "15", "193"]]


@pytest.mark.parametrize(
    "text",
    [
        "Run Flow rate (L/min) Head loss (mm)\n1 10 94.9\n2 15 193",
        "# Run  Flow rate (L/min)  Head loss (mm)\n1 10 94.9\n2 15 193",
        '"Run" "Flow rate (L/min)" "Head loss (mm)"\r\n1 10 94.9\r\n2 15 193\r\n',
        "Run\tFlow rate (L/min)\tHead loss (mm)\n1 10 94.9\n2  15\t193",
        "Run  Flow rate (L/min)  Head loss (mm)\n---  -----------------  --------------\n"
        "  1                 10            94.9\n  2                 15             193",
    ],
)
def test_headings_stay_whole(text):
    assert parted(text) == TABLE


def test_an_empty_cell_shifts_no_other():
    aligned = "Group 4\nRun   Q      dh     Notes\n      L/min  mm\n1     10     95\n"
    assert parted(aligned + "2            193    air in it\n3     20     321") == [
        ["Group 4"],
        ["Run", "Q", "dh", "Notes"],
        ["", "L/min", "mm", ""],
        ["1", "10", "95", ""],
        ["2", "", "193", "air in it"],
        ["3", "20", "321", ""],
    ]
    rows = parted("Run Q_L_min dh_mm\n1 10 95\n2 193\n3 20 321\n4 25 477\n5 40 1 102")
    assert (rows[2], rows[5]) == (["2 193"], ["5 40 1 102"])


def test_labels_and_units_among_the_numbers():
    assert parted("Flow (L/min) 10 15\nHead loss (mm) 95 193") == [
        ["Flow (L/min)", "10", "15"],
        ["Head loss (mm)", "95", "193"],
    ]
    assert parted("Q dh\n10 L/min 95 mm\n15 L/min 193 mm")[1] == ["10 L/min", "95 mm"]


def test_labels_need_no_heading():
    rows = parted("   Q (L/min)  dh (mm)\n0         10       95\n1         15      193")
    assert rows[:2] == [["", "Q (L/min)", "dh (mm)"], ["0", "10", "95"]]


def test_headings_that_do_not_match_are_named():
    with pytest.raises(TableError, match=r"line 1 .* 3 columns"):
        parted("Q (L/min) dh (mm)\n1 10 95\n2 15 193")


def test_tabs_that_only_align_are_not_empty_cells():
    assert parted("Flow (L/min)\tdh\tT\n10\t\t95\t20", "\t")[1] == ["10", "95", "20"]
    assert parted("Q\tnote\tdh\n10\t\t95\t20", "\t")[1] == ["10", "", "95", "20"]


@pytest.mark.parametrize("text", ["Q, dh\n10, 95\n15, 193", "Q\tdh\n10\t95", "Q ; dh\n10 ; 95"])
def test_other_separators_are_not_taken_for_spaces(text):
    assert parted(text) is None


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_text_is_never_decoded_whole(encoding):
    file = io.BytesIO(("Δh,Q\n" + f"1,{'2' * 998}\n" * 20_000).encode(encoding))
    tracemalloc.start()
    try:
        assert sum(1 for _ in next(readings(file, None, None)).rows()) == 20_001
        assert tracemalloc.get_traced_memory()[1] < 12e6
    finally:
        tracemalloc.stop()
