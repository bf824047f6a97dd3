"""The ground along a line, and the reading of it from a surveyor's file."""

from forestmech.surveys._ground import Profile
from forestmech.surveys._reader import read_profile, read_survey
from forestmech.surveys._stated import OPTIONS, Stated
from forestmech.surveys._survey import Survey

__all__ = ["OPTIONS", "Profile", "Stated", "Survey", "read_profile", "read_survey"]
