"""Every name, argument, command and option of a release still works. listing.py lists them."""

import argparse
import inspect
import re
import runpy
from importlib import import_module
from pathlib import Path

import pytest

from hydrobook.cli import main

RELEASES = ("edde44a", "7b59e55")
HERE = Path(__file__).parent
attributes = runpy.run_path(str(HERE / "listing.py"))["attributes"]

NAMES, COMMANDS = {}, {}
for release in RELEASES:
    for line in (HERE / f"{release}.txt").read_text("utf-8").splitlines():
        first, _, rest = line.partition(" ")
        if first == "$":
            COMMANDS[f"{release} {rest.split()[0]}"] = rest.split()
        else:
            NAMES.setdefault(first, []).extend(filter(None, [rest]))


def check_calls(thing, listed):
    """Whatever call the old parameters allowed must reach the parameters of the same names."""
    old = inspect.signature(eval(f"lambda {listed.replace('=', '=0')}: 0")).parameters.values()
    new = inspect.signature(thing)
    named = [p for p in old if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    for given in (named, [p for p in named if p.default is p.empty]):
        for by_place in (
            inspect.Parameter.POSITIONAL_ONLY,
            inspect.Parameter.POSITIONAL_OR_KEYWORD,
        ):
            places = [p.name for p in given if p.kind <= by_place]
            keywords = {p.name: p.name for p in given if p.name not in places}
            for name, value in new.bind(*places, **keywords).arguments.items():
                assert name == value or not isinstance(value, str), f"{value} now goes to {name}"
    for each in old:
        if each not in named:
            assert each.kind in {p.kind for p in new.parameters.values()}, f"{each} is gone"


def check_name(module, line):
    name, attribute, listed = re.fullmatch(r"(\w+)(?:\.(\w+))?(?:\((.*)\))?", line).groups()
    assert name in module.__all__, "it is not in __all__"
    thing = getattr(module, name)
    if attribute and listed is None:
        on_instances = attributes(thing) if inspect.isclass(thing) else ()
        assert attribute in on_instances or hasattr(thing, attribute), "it is gone"
    if listed is not None:
        check_calls(getattr(thing, attribute) if attribute else thing, listed)


@pytest.mark.parametrize("name", NAMES)
def test_its_names_take_the_same_arguments(name):
    module, faults = import_module(name), []
    for line in NAMES[name]:
        try:
            check_name(module, line)
        except (AssertionError, AttributeError, TypeError) as error:
            faults.append(f"{line}: {error}")
    assert not faults


@pytest.fixture
def parsed(monkeypatch):
    """What the command makes of its arguments, without running."""
    parse = argparse.ArgumentParser.parse_args

    def stop(parser, arguments):
        raise StopIteration(vars(parse(parser, arguments)))

    def read(*words):
        with pytest.raises(StopIteration) as stopped:
            main(words)
        return stopped.value.value

    monkeypatch.setattr(argparse.ArgumentParser, "parse_args", stop)
    return read


@pytest.mark.parametrize("name", COMMANDS)
def test_its_options_work_in_full_and_abbreviated(name, parsed):
    command, *words = COMMANDS[name]
    places = [word for word in words if not word.startswith("-")]
    options = {word.rstrip("=!"): ["7"] * ("=" in word) for word in words if word.startswith("--")}
    least = [command, *places, *(word.replace("!", "1") for word in words if "!" in word)]
    plain = parsed(*least)
    assert [str(plain[place]) for place in places] == places
    for option, value in options.items():
        if option == "--help":
            continue
        full = parsed(*least, option, *value)
        assert full != plain
        for short in (option[:end] for end in range(3, len(option))):
            if sum(other.startswith(short) for other in options) == 1:
                assert parsed(*least, short, *value) == full, short
                assert parsed(*least, "=".join([short, *value])) == full, short
