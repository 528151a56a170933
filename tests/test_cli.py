import subprocess
import sys

from hydrobook.cli import main

HELP = """
import contextlib, sys
from hydrobook.cli import main
for command in ([], ["init"], ["pdf"], ["fit"], ["assign"], ["grade"], ["export"]):
    with contextlib.suppress(SystemExit):
        main([*command, "--help"])
print(*{"numpy", "pandas", "pint", "scipy", "sympy"} & sys.modules.keys(), end="", file=sys.stderr)
"""


def test_help_loads_no_large_library():
    run = subprocess.run([sys.executable, "-c", HELP], capture_output=True, text=True, check=True)
    assert run.stdout.count("usage: hydrobook") == 7
    assert run.stderr == ""


def test_a_file_may_be_named_like_an_abbreviation(capsys):
    assert main(["fit", "--", "--dia"]) == 1
    assert "cannot read '--dia'" in capsys.readouterr().err
