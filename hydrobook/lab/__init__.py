"""From a pipe-friction lab file to friction factors, fitted laws and a Moody chart."""

from hydrobook.lab._errors import LabFileError
from hydrobook.lab._fit import fit
from hydrobook.lab._laws import Estimate
from hydrobook.lab._result import LabFit, PipeFit
from hydrobook.lab._upload import Uploader
from hydrobook.tables import SIZE_LIMIT

__all__ = ["SIZE_LIMIT", "Estimate", "LabFileError", "LabFit", "PipeFit", "Uploader", "fit"]
