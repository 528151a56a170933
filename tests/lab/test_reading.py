"""Files as people save them give the same result as a clean one, or a message."""

import io
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest

from hydrobook import lab

RIG = dict(diameter="20mm", length="2m", density="1000kg/m3", viscosity="1cSt")
FLOWS, HEADS = np.array([0.36, 0.72, 1.44]), np.array([20.5, 65, 210])  # m³/h, mm
SPEEDS = FLOWS / 3600 / (np.pi * 0.01**2)
CLEAN = "Flow (m³/h),Head loss (mm)\n0.36,20.5\n0.72,65\n1.44,210\n"
DANISH = CLEAN.replace(",", ";").replace(".", ",")


def fit(data, **options):
    if not isinstance(data, pd.DataFrame):
        data = io.BytesIO(data.encode() if isinstance(data, str) else data)
    return lab.fit(data, **RIG | options)


def check(result):
    assert result.reynolds == pytest.approx(SPEEDS * 0.02 / 1e-6, rel=1e-5)
    assert result.friction_factor == pytest.approx(2 * 9.80665e-5 * HEADS / SPEEDS**2, rel=1e-5)


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


ROWS = [["Flow (m3/h)", "Head loss (mm)"], [0.36, "20,5"], [0.72, 65], [1.44, 210]]
SAVED = {
    **{
        name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850")
    },
    "cyrillic": ("Опыт с трубой, потери напора\n" + CLEAN.replace("³", "3")).encode("cp1251"),
    "stray byte": b"caf\xe9\n" + CLEAN.encode(),
    "semicolons": DANISH,
    "tabs": DANISH.replace(";", "\t"),
    "quoted commas": '"' + DANISH.replace(";", '","').replace("\n", '"\n"') + '"',
    "old Mac": CLEAN.replace("\n", "\r"),
    "capitals": CLEAN.upper(),
    "title": "Flow and head loss, group 4\nDiameter (mm),20\n\n" + CLEAN + ",\n\n",
    "unit row": CLEAN.replace("Flow (m³/h),Head loss (mm)", "Q,Δh\n[m^3/h],mm"),
    "snake case": CLEAN.replace("Flow (m³/h),Head loss (mm)", "flow_m3_per_h,head_loss_mm"),
    "no slash": CLEAN.replace("Flow (m³/h),Head loss (mm)", "Q_m3h,dh_mm"),
    "units in cells": CLEAN.replace("20.5", "20.5 mm"),
    "extras": "Run,hf [mm],T (°C),Flow error (L/s),h1 (mm),Time (s),Q [m3/h]\n"
    + "".join(f"1,{h},20,0.1,500,30,{q}\n" for q, h in zip(FLOWS, HEADS, strict=True)),
    "xlsx": workbook(notes=[["Group 4"]], data=[["Title"], [], *ROWS]),
}


@pytest.mark.parametrize("name", SAVED)
def test_the_same_result(name):
    check(fit(SAVED[name]))


@pytest.mark.parametrize(
    "columns",
    [
        {"Flow (mL/min)": FLOWS * 1e6 / 60, "Δp (kPa)": HEADS * 9.80665e-3},
        {"Q_m3s": FLOWS / 3600, "hf_m": HEADS / 1000},
        {"Q_Lmin": FLOWS / 0.06, "hf_mm": HEADS, "rho_kgm3": 1000, "nu_m2s": 1e-6},
        {"Head (in)": HEADS / 25.4, "Discharge (GPM)": FLOWS / 0.2271247},
        {"v (ft/s)": SPEEDS / 0.3048, "Pressure drop (psi)": HEADS * 9.80665 / 6894.757},
        {"Volume (L)": [3, 6, 12], "t (s)": [30, 30, 30], "Manometer (mm H2O)": HEADS},
        {
            "Mass flow (kg/s)": FLOWS / 3.6,
            "dp (mbar)": HEADS * 0.0980665,
            "Inlet pressure (bar)": 2,
        },
    ],
    ids=lambda columns: next(iter(columns)),
)
def test_other_units(columns):
    check(fit(pd.DataFrame(columns)))
    check(fit(pd.DataFrame(columns).to_csv(index=False)))


@pytest.mark.parametrize(
    ("data", "message", "cure"),
    [
        (CLEAN.replace(" (m³/h)", ""), "'Flow'.*--flow-unit", {"flow_unit": "m3/h"}),
        (CLEAN.replace("(mm)", "(m**9**9**9)"), "--head-unit", {"head_unit": "mm"}),
        (
            CLEAN.replace("Head loss", "Verlust"),
            "'Verlust.*--head-column",
            {"head_column": "verlust"},
        ),
        (
            CLEAN.replace("(mm)", "(mm),Δp (Pa)"),
            "--head-column 2 or --pressure-column 3",
            {"head_column": 2},
        ),
        (
            CLEAN.replace("(mm)", "(mm),Flow 2 (L/s)"),
            "more than one",
            {"flow_column": "Flow (m³/h)"},
        ),
        (CLEAN.replace("(mm)\n", "(m)\nm3/h,mm\n"), "--head-unit", {"head_unit": "mm"}),
        ("Q (L/h);h (m)\n360;0.0205\n720;0,065\n1,440;0.21", "line 4.*--decimal", None),
        ("Q (L/h)\tdh (mm)\n1.440\t210", "line 2: '1.440' is ambiguous", None),
        (
            CLEAN.partition("\n")[2],
            "--flow-column",
            dict(flow_column=1, head_column=2, flow_unit="m3/h", head_unit="mm"),
        ),
        (workbook(a=ROWS[:2], b=ROWS), "'a' and 'b'.*--sheet", {"sheet": "b"}),
        (CLEAN.replace(".", ","), "line 2 has more cells", None),
        (CLEAN + "Flow (L/s),Head loss (mm)\n1,2", "line 5 starts another table", None),
        ("Head loss (mm)\n1\n", "no column of flow", None),
        (CLEAN.partition("\n")[0], "no usable row", None),
        ("", "empty", None),
        (b"PK\x03\x04 cut short", "damaged", None),
        (bytes(range(256)) * 9, "found no", None),
    ],
    ids=lambda value: "" if not isinstance(value, str) else value[:20],
)
def test_a_doubt_is_named_and_the_option_settles_it(data, message, cure):
    with pytest.raises(lab.LabFileError, match=message):
        fit(data)
    if cure:
        check(fit(data, **cure))


def test_thousands():
    data = "Q (L/h);dh (mm)\n360;20,5\n720;65\n1.440;210"
    check(fit(data))
    assert "'1.440' was read as 1440" in fit(data).notes[0]
    check(fit(data, decimal="comma"))


def test_rows_left_out_are_reported_by_line():
    result = fit(
        'Notes,Flow (m³/h),Head loss (mm)\n"two\nlines",0.36,20.5\n'
        "\n,0,1\n,0.72,65\n,1,n/a\n,,2\n,1.44,210\n,1,inf\nMean,1,99\n\n"
    )
    check(result)
    assert result.rows.line.tolist() == [2, 6, 9]
    assert {line: why.split()[-1] for line, why in result.left_out.items()} == {
        4: "blank",
        5: "zero",
        7: "'n/a'",
        8: "blank",
        10: "'inf'",
        11: "'Mean'",
    }


def test_large_files_are_refused(tmp_path):
    with open(tmp_path / "big.csv", "wb") as file:
        file.truncate(lab.SIZE_LIMIT + 1)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("xl/sharedStrings.xml", bytes(lab.SIZE_LIMIT + 1))
    for name in ("big.csv", "big.xlsx"):
        with pytest.raises(lab.LabFileError, match="limit of 50 MB"):
            lab.fit(tmp_path / name, **RIG)


def test_the_upload_button():
    uploader = lab.Uploader(**RIG)

    def upload(text):
        file = dict(name="a.csv", type="", size=0, content=text.encode(), last_modified=0)
        uploader.button.set_state({"value": [file]})

    upload(CLEAN)
    check(uploader.result)
    assert bytes(uploader.image.value).startswith(b"\x89PNG")
    upload("<img src=x>,b\n1,2")
    assert uploader.result is None
    assert "&lt;img" in uploader.text.value


@pytest.mark.parametrize(
    ("heading", "message"),
    [
        ("Head loss per metre (mm)", "per length"),
        ("dh/L (mm)", "per length"),
        ("Head loss Hg (mm)", "mercury"),
        ("Head loss (mercury) [mm]", "mercury"),
    ],
)
def test_words_that_change_a_unit_are_not_passed_over(heading, message):
    data = CLEAN.replace("Head loss (mm)", heading)
    with pytest.raises(lab.LabFileError, match=message):
        fit(data)
    check(fit(data, head_unit="mm"))
