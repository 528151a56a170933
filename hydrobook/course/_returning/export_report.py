"""What an export tells the instructor."""

from dataclasses import dataclass, field
from pathlib import Path

from hydrobook._messages import printable


@dataclass
class Export:
    """What was written, and who is left for the instructor."""

    out: Path
    system: str
    column: str
    #: How many grades were filled in
    filled: int = 0
    #: In the gradebook, and not in the grades; and the other way about
    not_in_grades: list[str] = field(default_factory=list)
    not_in_gradebook: list[str] = field(default_factory=list)
    #: Left as the gradebook has them
    no_total: list[str] = field(default_factory=list)
    left_alone: list[str] = field(default_factory=list)
    #: Filled in, but worth a look
    unmarked: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)
    matched_by_name: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def summary(self) -> str:
        grades = "grade" if self.filled == 1 else "grades"
        return f"{self.out}: {self.filled} {grades} in {self.column!r}, for {self.system.title()}"

    @property
    def lists(self) -> dict[str, list[str]]:
        """All that the instructor must be told, by heading."""
        return {
            "In the gradebook, with no hand-in": self.not_in_grades,
            "Handed in, but not found in the gradebook": self.not_in_gradebook,
            "No total, so left as they were": self.no_total,
            "Also left as they were": self.left_alone,
            "Marks are still missing from the total": self.unmarked,
            "An earlier grade is replaced": self.replaced,
            "Matched without the course system's number, so check": self.matched_by_name,
            "Before you import": self.warnings,
        }

    def __str__(self) -> str:
        lines = [self.summary]
        for title, items in self.lists.items():
            lines += [f"{title} ({len(items)}):", *(f"  {item}" for item in items)] if items else []
        return "\n".join(map(printable, lines))
