from dataclasses import dataclass

from laubharktool import Parameters
from laubharktool.model.language import speaking
from laubharktool.model.parameter_texts import (
    named_parameters,
    parameter_changes,
    unusual_parameters,
)


def test_only_parameters_off_their_defaults_are_named():
    assert unusual_parameters(Parameters(capacity=20, alpha=[1, 1, 1])) == ""
    assert unusual_parameters(Parameters(cart=10, transport="savings")) == "cart 10, tours: savings"
    many = Parameters(
        alpha=(1, 0.5, 2), neighbourhood=6, diagonal=1.5, cost_model="lhp", skip_empty=True
    )
    assert unusual_parameters(many) == (
        "α = (1; 0.5; 2), 6 neighbours, diagonal 1.5, cost model LHP, empty cells are skipped"
    )
    with speaking("de"):
        assert unusual_parameters(Parameters(gamma=0.5)) == "γ = 0,5"


def test_a_parameter_without_texts_goes_by_its_name():
    @dataclass(frozen=True)
    class Wet(Parameters):
        wet_leaves: float = 0.0

    assert named_parameters(Wet(cart=5, wet_leaves=2.5), ["cart", "wet_leaves"]) == (
        "cart 5, Wet leaves: 2.5"
    )


def test_changes_are_worded_in_both_directions():
    changed = Parameters(cart=10, transport="savings", skip_empty=True)
    assert parameter_changes(changed, changed) == ""
    assert parameter_changes(Parameters(), Parameters(capacity=25)) == "Capacity: 20 → 25"
    assert parameter_changes(changed, Parameters()) == (
        "Cart: 10 → as capacity; Transport by: Tours: savings → Shuttle trips; "
        "Skip empty cells: yes → no"
    )
