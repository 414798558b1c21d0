"""Any recipe, in a form that is built from what the strategies declare."""

from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from laubharktool.algorithms.hubs.alignment import ALIGNMENTS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.options import Option
from laubharktool.gui.widgets.basics import Choices, Form, plain_tooltip
from laubharktool.gui.widgets.fields import ChainField, TextField, option_field
from laubharktool.model.language import mark, tr
from laubharktool.strategies.recipe import ITERATIONS, SEED, TIME_LIMIT, Recipe
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS, OPTIONS

_LIMITS: dict[str, Option[Any]] = {"time_limit": TIME_LIMIT, "iterations": ITERATIONS, "seed": SEED}


class RecipeForm(QWidget):
    """It shows only the options that the chosen strategy and improvements have."""

    edited = Signal(object)
    said = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._recipe, self._form = Recipe(), Form()
        self.options: dict[str, Any] = {}
        self._own_options: list[Option[Any]] = []
        change, form = self._change, self._form
        self.strategy = Choices(
            {n: c.title for n, c in CONSTRUCTIONS.items()}, partial(change, "strategy")
        )
        form.add("", self.strategy)
        self.strategy.setAccessibleName(tr("Strategy"))
        improving = {option.name for method in IMPROVEMENTS.values() for option in method.options}
        self._add_options([option for name, option in OPTIONS.items() if name not in improving])
        self.centre = ChainField(CRITERIA, partial(change, "centre"))
        form.add(
            tr("Centre by"),
            self.centre,
            tr(
                "Choose each cluster's hub anew by these criteria, in the order you tick them "
                "(§3.1.1)."
            ),
        )
        self.align = Choices({"": mark("none")} | ALIGNMENTS, partial(change, "align"))
        form.add(
            tr("Align"),
            self.align,
            tr(
                "Point every arrow along a shortest way to its hub (§3.1.2). Centring always "
                "aligns."
            ),
        )
        self.sweep = QCheckBox(tr("Try smaller capacities"))
        self.sweep.clicked.connect(lambda: change("sweep", self.sweep.isChecked()))
        form.add(
            "",
            self.sweep,
            tr("Also construct with every smaller capacity, and keep the cheapest plan."),
        )
        self.improve = ChainField(
            {n: m.title for n, m in IMPROVEMENTS.items()}, partial(change, "improve")
        )
        form.add(
            tr("Improve by"),
            self.improve,
            tr(
                "Improvement methods, in the order you tick them. They take turns until none "
                "helps (§3.3)."
            ),
        )
        self._add_options([OPTIONS[name] for name in OPTIONS if name in improving])
        self.limits = {
            name: self._add(option, partial(change, name)) for name, option in _LIMITS.items()
        }
        self.setLayout(form)

    def offer_strategies(self) -> None:
        """Anew, after the user's own have been loaded."""
        self.strategy.clear()
        for name, construction in CONSTRUCTIONS.items():
            self.strategy.addItem(tr(construction.title), name)
        self.improve.offer({name: method.title for name, method in IMPROVEMENTS.items()})

    def show_recipe(self, recipe: Recipe) -> None:
        self._recipe, form, declared = recipe, self._form, recipe.declared_options()
        if self.strategy.findData(recipe.strategy) < 0:
            missing = tr("{name} (not loaded)", name=recipe.strategy)
            self.strategy.addItem(missing, recipe.strategy)
        self.strategy.set_value(recipe.strategy)
        self._show_own_options([o for name, o in declared.items() if name not in OPTIONS])
        self.strategy.setToolTip(plain_tooltip(tr(CONSTRUCTIONS[recipe.strategy].help)))
        self.centre.set_value(recipe.centre)
        self.align.set_value(recipe.align or "")
        self.sweep.setChecked(recipe.sweep)
        self.improve.set_value(recipe.improve)
        for field in (self.centre, self.align, self.sweep):
            form.setRowVisible(field, not recipe.is_search)
        for name, option_widget in self.options.items():
            form.setRowVisible(option_widget, name in declared)
            if name in declared:
                option_widget.set_value(recipe.options.get(name, declared[name].default))
        for name, limit in self.limits.items():
            form.setRowVisible(limit, recipe.uses_seed if name == "seed" else not recipe.quick)
            limit.set_value(getattr(recipe, name))

    def _show_own_options(self, options: list[Option[Any]]) -> None:
        """Their rows are made on demand, since a reload may change them in any way."""
        if options != self._own_options:
            for option in self._own_options:
                self._form.removeRow(self.options.pop(option.name))
            self._own_options = options
            self._add_options(options, above_limits=True)

    def _add_options(self, options: list[Option[Any]], *, above_limits: bool = False) -> None:
        for option in options:
            at = self._form.rowCount() - len(_LIMITS) * above_limits
            self.options[option.name] = self._add(
                option, partial(self._set_option, option.name), at
            )

    def _add(self, option: Option[Any], apply: Any, at: int = -1) -> Any:
        field = option_field(option, apply)
        if isinstance(field, TextField):
            field.refused.connect(self.said)
        self._form.add(tr(option.title), field, tr(option.help), at=at)
        return field

    def _set_option(self, name: str, value: object) -> None:
        self.edited.emit(self._recipe.replace(options={**self._recipe.options, name: value}))

    def _change(self, name: str, value: object) -> None:
        """What no longer applies is dropped, so that nothing hidden takes effect."""
        recipe = self._recipe.replace(options={}, saved=True, **{name: value})
        if recipe.is_search:
            recipe = recipe.replace(centre=(), align=None, sweep=False)
        elif not recipe.uses_seed:
            recipe = recipe.replace(seed=0)
        if recipe.quick:
            recipe = recipe.replace(time_limit=None, iterations=None)
        declared = recipe.declared_options()
        options = {k: v for k, v in self._recipe.options.items() if k in declared}
        self.edited.emit(recipe.replace(options=options))
