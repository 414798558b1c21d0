"""A student writes, breaks and mends a strategy while the window stays open."""

from laubharktool.strategies import table
from laubharktool.strategies.plugins import loading
from tests.plugins import APART, forget_plugins, write_plugin  # noqa: F401


def load(user, path):
    with user.answering(path):
        user.menu("Load a file…")


def reload(user, folder, code):
    write_plugin(folder, code)
    banner = user.window.own_strategies.banner
    user.until(lambda: "has changed" in banner.text.text() and banner.isVisible())
    user.click(banner.button)
    user.focus()  # On a slow machine a progress dialog has taken it.


def test_the_template_runs_plays_back_and_takes_options(user, tmp_path):
    with user.answering(tmp_path / "idea.py"):
        user.menu("New from the template…")
    whole = user.total
    assert (user.controller.shown.title, user.strategy.own["stars"].isChecked()) == ("Stars", True)
    user.keys("F7")
    user.wait()
    assert user.plan.player.film.length >= len(user.controller.result.steps)
    user.keys("Esc")
    user.click(user.strategy.more.heading)
    form = user.strategy.form
    user.fill(form.options["share"], "0,5")
    user.click(user.strategy.solve)
    assert user.total > whole
    assert max(user.controller.result.hub_piles.values()) <= 10
    halved = user.total
    form.improve.choices["turn"].trigger()
    user.fill(form.options["tries"], "300")
    assert form.limits["seed"].isVisible()
    user.click(user.strategy.solve)
    assert user.total < halved
    assert len(user.document.plans) == 3


def test_the_comparison_shows_what_the_code_does_now_and_keeps_what_it_did(user, tmp_path):
    load(user, write_plugin(tmp_path, APART.replace("cells}", "cells} | {13: 26}")))
    before = user.total
    reload(user, tmp_path, APART)
    assert user.total > before
    kept = {plan.title: plan.result.costs.total for plan in user.document.plans}
    assert kept == {"apart, earlier version": before, "apart": user.total}
    assert user.document.kept(user.document.project.shown).title == "apart"


def test_stop_ends_a_playback_whose_strategy_hangs(user, tmp_path):
    hangs = APART.replace(
        "    return", f"    while os.path.exists({str(tmp_path / 'x')!r}): pass\n    return"
    )
    load(user, write_plugin(tmp_path, "import os\n" + hangs))
    user.wait()
    (tmp_path / "x").touch()
    user.keys("F7")
    job = user.plan.filmer.job
    user.keys("Ctrl+.")
    assert job.stopping


def test_the_window_and_its_work_survive_every_bug(editor, tmp_path):
    user, faults = editor, editor.window.faults.text
    user.type("7\n")
    load(user, write_plugin(tmp_path, APART))
    apart = user.total
    reload(user, tmp_path, APART.replace("return {a: a", "return {a: 1"))
    user.wait()
    assert "no rakeable neighbour" in faults.text()
    reload(user, tmp_path, APART.replace("return {a: a", "return {a: b"))
    user.wait()
    assert "NameError" in faults.text()
    assert user.total is None
    assert "meine Strategie.py, line 5: return {a: b" in faults.text()
    reload(user, tmp_path, APART + "(")
    assert "SyntaxError" in user.window.own_strategies.banner.text.text()
    reload(user, tmp_path, APART.replace("    return", "    while True: pass\n    return"))
    user.until(
        lambda: user.controller.solver.job and user.controller.solver.job.stage[0] == "apart"
    )
    user.keys("Ctrl+.")
    user.wait()
    assert user.garden.leaves[0, 0] == 7
    assert [plan.result.costs.total for plan in user.document.plans] == [apart]
    reload(
        user, tmp_path, APART.replace("for a in problem.cells}", "for a in problem.cells} | {1: 2}")
    )
    assert user.total != apart
    assert (dict(user.controller.result.steps)[1], user.window.faults.isVisible()) == (2, False)


def test_a_project_opens_whole_without_running_any_code(start, tmp_path):
    user, trace, project = start(), tmp_path / "ran", tmp_path / "thesis.laub"
    code = APART.replace("    return", f"    open({str(trace)!r}, 'w').close()\n    return")
    load(user, write_plugin(tmp_path, code))
    total = user.total
    with user.answering(project):
        user.keys("Ctrl+S")
    trace.unlink()
    for loaded in (True, False):
        if not loaded:
            table.remove("apart")
            loading._loaded.clear()
        other = start()
        other.window.open_path(project)
        assert (other.total, other.controller.shown.title) == (total, "apart")
        assert not trace.exists()
    other.keys("F7")
    other.wait()
    assert other.plan.teaching.chapters.currentText() == "1. Working order"
    other.keys("Ctrl+S")
    assert '"recipe": "apart"' in project.read_text(encoding="utf-8")


def test_a_dropped_program_is_loaded_only_after_a_question(user, tmp_path):
    path = write_plugin(tmp_path, APART)
    with user.answering("Cancel"):
        user.window.open_path(path)
    assert not user.strategy.own
    with user.answering("Load and run"):
        user.window.open_path(path)
    user.wait()
    assert user.controller.result.costs.raking == 0


def test_a_broken_file_keeps_no_other_from_reloading_and_a_helper_is_watched(user, tmp_path):
    first, helper = tmp_path / "first.py", tmp_path / "tools.py"
    first.write_text(APART.replace("apart", "first"))
    helper.write_text("arrows = {}")
    load(user, first)
    load(user, write_plugin(tmp_path, "import tools\n" + APART[:-1] + " | tools.arrows"))
    banner = user.window.own_strategies.banner
    helper.write_text("arrows = {1: 2}")
    user.until(lambda: banner.text.text() == "tools.py has changed.")
    first.write_text("(")
    user.keys("Ctrl+R")
    user.wait()
    assert dict(user.controller.result.steps)[1] == 2
    assert "first.py cannot be loaded" in banner.text.text()


def test_what_a_strategy_prints_is_shown_without_freezing_the_window(user, tmp_path):
    pane = user.window.own_strategies.printed
    load(user, write_plugin(tmp_path, APART))
    user.wait()
    assert not pane.isVisible()
    chatty = "    for k in range(30000): print('<b>', k)\n    return"
    reload(user, tmp_path, APART.replace("    return", chatty))
    print("not a strategy's")
    user.until(lambda: pane.text.toPlainText().endswith("<b> 29998\n<b> 29999\n"))
    assert (pane.isVisible(), pane.text.blockCount()) == (True, 1000)
    assert "not a" not in pane.text.toPlainText()
