"""Hand out and grade assignments, by way of otter-grader. Needs the ``book`` extra."""

from hydrobook.course._assign import assign
from hydrobook.course._errors import CourseError
from hydrobook.course._grade import grade
from hydrobook.course._returning.gradebooks import export
from hydrobook.course.masters import assignments

__all__ = ["CourseError", "assign", "assignments", "export", "grade"]
