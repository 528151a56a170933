"""The account of a reading: how it went, what to beware of, and what was left out."""

from dataclasses import dataclass, field

from hydrobook.lab._meaning.cells import MOST_REASONS


@dataclass
class Record:
    """`unlisted` counts the rows that were left out once `left_out` was full."""

    how: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    left_out: dict[int, str] = field(default_factory=dict)
    unlisted: int = 0

    def say(self, sentence: str) -> None:
        if sentence not in self.how:
            self.how.append(sentence)

    def note(self, warning: str) -> None:
        if warning not in self.notes:
            self.notes.append(warning)

    def leave_out(self, line: int, why: str) -> None:
        if len(self.left_out) < MOST_REASONS:
            self.left_out[line] = why
        else:
            self.unlisted += 1

    def use(self, role: str, description: str) -> None:
        known = self.columns.setdefault(role, description)
        if description not in known:
            self.columns[role] += f"; {description}"
