"""The zip's ``run_otter.py``, which Gradescope runs: otter's runner, with ours to fall back on.

Under otter's, an endless cell or a change of folder costs every point. So ours grades first, and
its scores stand if they are higher, or if the notebook has a mishap that otter might not survive.
"""

import json
import shutil
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any

_SECONDS, _MEGABYTES = 240, 2000  # both graders must fit into Gradescope's usual ten minutes
_OTTERS_ALONE = ("plugins", "pdf", "token", "grade_from_log", "debug")


def main(root: Path) -> None:
    from otter.run.run_autograder import main as otter_main

    config = json.loads((root / "source/otter_config.json").read_bytes())
    results, ours, look = root / "results/results.json", None, False
    if not any(map(config.get, _OTTERS_ALONE)):
        try:
            outcome = _outcome(root, config.get("assignment_name"))
            if "questions" in outcome:
                ours, look = _report(root, config, outcome), outcome.get("look", False)
        except Exception:  # such as a library that the master's requirements leave out
            traceback.print_exc()
    if ours is None:
        otter_main(str(root))
        return
    if not look:
        try:
            otter_main(str(root))
            if _points(json.loads(results.read_bytes())) >= _points(ours):
                return
        except Exception:  # otter raises many kinds
            traceback.print_exc()
    results.write_text(json.dumps(ours, indent=4), "ascii")


def _outcome(root: Path, assignment: str | None) -> dict[str, Any]:
    sys.path.insert(0, str(root / "source/files"))
    from hydrobook.course._collecting.hand_ins import hand_ins
    from hydrobook.course._running.pool import run_all
    from hydrobook.course._running.prepare import prepared

    outcomes: dict[str, dict[str, Any]] = {}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        archive = Path(shutil.make_archive(str(Path(scratch, "source")), "zip", root / "source"))
        shutil.copytree(root / "submission", Path(scratch, "in", "submission"))
        hand_in, *_ = hand_ins(Path(scratch, "in"), assignment, assignment or "")
        notebooks = [("", prepared(hand_in.read(), assignment))]
        run_all(notebooks, archive, 1, _SECONDS, _MEGABYTES, outcomes.__setitem__)
    return outcomes[""]


def _report(root: Path, config: dict[str, Any], outcome: dict[str, Any]) -> dict[str, Any]:
    """Have otter add up our verdicts, and decide what a student may see of them."""
    from otter.nbmeta_config import NBMetadataConfig
    from otter.run import AutograderConfig
    from otter.test_files import GradingResults, create_test_file
    from otter.test_files.abstract_test import TestCaseResult

    paths = sorted(root.glob("source/tests/*.py"))
    tests = [create_test_file(str(path), NBMetadataConfig()) for path in paths]
    for test in tests:
        failed = outcome["questions"][test.name]["failed"]
        test.test_case_results = [
            TestCaseResult(case, "failed" if index in failed else "passed", index not in failed)
            for index, case in enumerate(test.test_cases)
        ]
    report: dict[str, Any] = GradingResults(tests).to_gradescope_dict(AutograderConfig(config))
    if outcome["note"]:  # for the instructor alone, since it may name a hidden test
        report["tests"].append({"name": "Note", "visibility": "hidden", "output": outcome["note"]})
    return report


def _points(report: dict[str, Any]) -> float:
    return float(sum(test.get("score", 0) for test in report["tests"]))


if __name__ == "__main__":
    main(Path(__file__).resolve().parents[1])
