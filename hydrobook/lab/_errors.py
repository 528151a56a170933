"""The one error of a lab file."""

from hydrobook._messages import Refusal


class LabFileError(Refusal):
    """The file or the options cannot be used. The message names the cause and the cure."""
