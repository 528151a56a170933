"""The errors of the course tools."""

from hydrobook._messages import Refusal


class CourseError(Refusal):
    """An assignment cannot be made or graded as asked. The message names the cause."""


class Unusable(Exception):
    """A submission that cannot be run. Its arguments are a status and a note."""
