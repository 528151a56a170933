"""A plugin that gives each notebook a last test, in the kernel that nbval has just used.

Students run cells out of order. After a full run, any cell must give the same output again.
"""

from contextlib import ExitStack

import nbval.kernel
import pytest
from nbformat.v4 import output_from_msg
from nbval.plugin import IPyNbCell, IPyNbFile

FEW = 2  # notebooks, for which loading the libraries beforehand gains nothing
WIDGET_MIME = "application/vnd.jupyter.widget-view+json"


def shown(outputs):
    """All that a cell prints, raises and displays, pictures too. A widget is new each time."""
    printed = "".join(output.get("text", "") + output.get("evalue", "") for output in outputs)
    data = [output["data"] for output in outputs if "data" in output]
    return printed, [bundle for bundle in data if WIDGET_MIME not in bundle]


class RunningAgain(pytest.Item):
    """The second run goes backwards, so that no cell finds its names freshly bound."""

    def __init__(self, *, cells, **node):
        super().__init__(**node)
        self.cells = cells

    def runtest(self):
        first = [cell.test_outputs for cell in self.cells]
        if None in first:  # some cells were not chosen
            self.parent.teardown()
            self.parent.setup()
            first = [self.run(cell) for cell in self.cells]
        changed = [
            f"{cell.name} shows something else the second time:\n{cell.cell.source}\n{again[0]}"
            for cell, outputs in zip(self.cells[::-1], first[::-1], strict=True)
            if (again := shown(self.run(cell))) != shown(outputs)
        ]
        if changed:
            pytest.fail("\n\n".join(changed), pytrace=False)

    def run(self, cell):
        messages = []
        self.parent.kernel.kc.execute_interactive(
            cell.cell.source,
            store_history=False,
            allow_stdin=False,
            stop_on_error=False,
            timeout=self.config.option.nbval_cell_timeout,
            output_hook=messages.append,
        )
        kinds = ("stream", "display_data", "execute_result", "error")
        return [output_from_msg(message) for message in messages if message["msg_type"] in kinds]

    def reportinfo(self):
        return self.path, 0, self.nodeid


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    report = yield
    if isinstance(collector, IPyNbFile) and report.passed:
        cells = [item for item in report.result if isinstance(item, IPyNbCell)]
        report.result.append(RunningAgain.from_parent(collector, name="again", cells=cells))
    return report


def pytest_collection_finish(session):
    """Let nbval start its kernels as the build does, with the libraries loaded."""
    if len({item.path for item in session.items if isinstance(item, IPyNbCell)}) > FEW:
        from hydrobook.book._kernels import preloaded

        stack = ExitStack()
        session.config.add_cleanup(stack.close)
        manager = stack.enter_context(preloaded(nbval.kernel.KernelManager))
        stack.enter_context(pytest.MonkeyPatch.context()).setattr(
            nbval.kernel, "KernelManager", manager
        )
