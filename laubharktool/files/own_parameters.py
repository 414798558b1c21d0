"""Telling the user of the parameters that a sample, a project or an LHP file brings along."""

from laubharktool.model.language import tr
from laubharktool.model.parameter_texts import named_parameters
from laubharktool.model.parameters import Parameters


def parameter_notes(name: str, own: Parameters | None, used: Parameters | None = None) -> list[str]:
    """One note on those that `used` has not overridden, or none if they are the defaults."""
    if own is None:
        return []
    overridden = own.differences(used or own)
    names = [field for field in own.off_default() if field not in overridden]
    if not names:
        return []
    phrase = named_parameters(own, names)
    return [tr("“{name}” brings its own parameters: {parameters}.", name=name, parameters=phrase)]
