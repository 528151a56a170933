"""List what users can rely on in the hydrobook that Python finds, one line for each thing.

After a release, store the lines that no earlier listing has, and add it to the test's RELEASES:

    python tests/released/listing.py tests/released/COMMIT.txt

A line is one of these. A parameter that ends in = has a default.

    module                              a module without an underscore in its path
    module name(parameters)             a name in its __all__, and then each public attribute
    module name.attribute(parameters)
    $ command positional --option= ...  = takes a value, and ! is required
"""

import contextlib
import dis
import inspect
import sys
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from unittest import mock

import hydrobook
from hydrobook.cli import main


def attributes(kind):
    """The public names that our classes define, annotate, or set on an instance."""
    names = set()
    for base in kind.__mro__:
        if base.__module__.startswith("hydrobook"):
            names |= {*vars(base), *inspect.get_annotations(base)}
            for method in filter(inspect.isfunction, vars(base).values()):
                for load, store in pairwise(dis.get_instructions(method)):
                    if store.opname == "STORE_ATTR" and "self" in str(load.argval):
                        names.add(store.argval)
    return sorted(name for name in names if not name.startswith("_"))


def parameters(thing):
    """Such as "(a, /, b=, *, c=, **d)", or nothing if it has no signature."""
    try:
        signature = inspect.signature(thing)
    except (TypeError, ValueError):
        return ""
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0)
        for each in signature.parameters.values()
    ]
    return str(inspect.Signature(bare)).replace("=0", "=")


def parser():
    """The command's own parser, as `main` builds it."""
    stop = mock.patch("argparse.ArgumentParser.parse_args", autospec=True, side_effect=SystemExit)
    with stop as parse, contextlib.suppress(SystemExit):
        main([])
    return parse.call_args.args[0]


def commands():
    (choice,) = (action for action in parser()._actions if action.choices)
    for command, own in choice.choices.items():
        words = [action.dest for action in own._actions if not action.option_strings]
        words += [
            option + "=" * (action.nargs != 0) + "!" * action.required
            for action in own._actions
            for option in action.option_strings
        ]
        yield f"$ {command} {' '.join(words)}"


def modules():
    package = Path(hydrobook.__file__).parent
    for path in sorted(package.rglob("*.py")):
        parts = path.relative_to(package.parent).with_suffix("").parts
        name = ".".join(parts).removesuffix(".__init__")
        if "._" not in name:
            yield name


def names(module):
    yield module.__name__
    for name in getattr(module, "__all__", ()):
        thing, line = getattr(module, name), f"{module.__name__} {name}"
        yield line + parameters(thing)
        if inspect.isclass(thing):
            for each in attributes(thing):
                yield f"{line}.{each}{parameters(getattr(thing, each, None))}"
        elif isinstance(thing, hydrobook.explorers.Explorer):
            # A model takes its arguments by name.
            yield f"{line}.model{parameters(thing.model).replace('(', '(*, ')}"
        elif not callable(thing) and not inspect.ismodule(thing):
            yield from (f"{line}.{each}" for each in attributes(type(thing)))


if __name__ == "__main__":
    out = Path(sys.argv[1])
    earlier = "\n".join(path.read_text("utf-8") for path in out.parent.glob("*.txt"))
    every = list(map(import_module, modules()))
    found = [*commands(), *(line for module in every for line in names(module))]
    known = set(earlier.splitlines())
    with out.open("x", encoding="utf-8", newline="\n") as file:
        file.writelines(f"{line}\n" for line in found if line not in known)
