import networkx as nx
import numpy as np
import pytest

from laubharktool import Garden, Kind, Parameters, Problem, compare, evaluate, solve
from laubharktool.best_plan.search import driver, limit_threads, thread_count
from laubharktool.best_plan.search.driver import default_seconds
from laubharktool.best_plan.search.engine import restarts
from laubharktool.best_plan.search.engine.parallel import ParallelAnnealer
from laubharktool.best_plan.search.task import SCOPE
from laubharktool.model.costs import plan_costs
from laubharktool.model.generator import Landscape, random_garden
from tests.best_plan.bound.exhaustive import best_and_worst, functions
from tests.gardens import (
    FIG17,
    check_independently,
    lhp_instances,
    lhp_problem,
    random_problem,
)


@pytest.fixture(autouse=True)
def without_the_exact_solver(monkeypatch):
    monkeypatch.setattr(driver, "within_reach", lambda problem: False)


def best(problem, iterations, **more):
    result = solve(problem, f"best --iterations {iterations}", **more)
    assert evaluate(problem, result.steps).costs == result.costs
    return result


def best_recipe(problem):
    return min(result.costs.total for result in compare(problem).values())


@pytest.mark.parametrize(("alpha", "target"), [((1, 1, 1), 299), ((1, 0.5, 2), 374.5)])
def test_fig_17_reaches_the_best_known_totals(alpha, target):
    assert best(Problem(FIG17, Parameters(alpha=alpha)), 4_000_000).costs.total <= target


def test_it_finds_the_optimum_of_tiny_gardens_in_every_variant():
    problems = {seed: random_problem(seed, 2, 4) for seed in range(130)}
    tiny = {seed: problem for seed, problem in problems.items() if 4 < functions(problem) < 700}
    assert len(tiny) > 40
    for seed, problem in tiny.items():
        optimum = plan_costs(problem, best_and_worst(problem)[0]).total
        assert best(problem, 100_000).costs.total == pytest.approx(optimum), seed


@pytest.mark.parametrize("seed", range(40))
def test_even_a_few_moves_give_a_valid_plan_no_worse_than_the_recipes(seed):
    problem = random_problem(seed)
    assert best(problem, 10 ** (seed % 5)).costs.total <= best_recipe(problem)


@pytest.mark.parametrize("cost_model", ["manuscript", "lhp"])
def test_the_number_of_cores_does_not_change_the_plan(cost_model, monkeypatch):
    problem = Problem(
        random_garden(Landscape(30, 32)), Parameters(capacity=40, cost_model=cost_model)
    )
    plans = []
    for threads in (1, 3):
        monkeypatch.setattr(restarts, "thread_count", lambda threads=threads: threads)
        plans.append(best(problem, 1_000_000))
    assert plans[0].steps == plans[1].steps
    assert plans[0].costs.total < best_recipe(problem)


@pytest.mark.parametrize("seed", range(12))
def test_restricted_to_nearest_source_it_keeps_that_order(seed):
    problem = random_problem(seed, 6, 7, cost_model="manuscript")
    start = solve(problem, "zigzag").steps if seed % 2 else None
    result = solve(problem, "best --working-order nearest --iterations 3000", start=start)
    reordered = evaluate(problem, result.steps, order="nearest")
    assert (reordered.steps, reordered.costs) == (result.steps, result.costs)


def test_fig_17_in_the_manuscripts_order():
    problem = Problem(FIG17)
    result = solve(problem, "best --working-order nearest --iterations 3000000")
    assert evaluate(problem, result.steps, order="nearest").costs.total <= 302


def test_another_seed_takes_other_turns():
    problem = Problem(FIG17)
    assert best(problem, 50_000, seed=1).steps != best(problem, 50_000, seed=2).steps


def test_threads_can_be_capped():
    cores = thread_count()
    try:
        limit_threads(1)
        assert thread_count() == 1
    finally:
        limit_threads(None)
    assert thread_count() == cores
    with pytest.raises(ValueError, match="at least one"):
        limit_threads(0)


def test_going_on_builds_on_a_good_plan_and_leaves_a_poor_one_behind():
    problem = Problem(random_garden(Landscape(20, 20)), Parameters(capacity=40))
    good = best(problem, 1_000_000)
    assert best(problem, 1_000_000, start=good.steps).costs.total < good.costs.total
    poor = [(a, a) for a in problem.cells]
    assert best(problem, 1_000_000, start=poor).costs.total < 1.02 * good.costs.total


@pytest.mark.parametrize(
    ("rows", "parameters", "total"),
    [
        ([[3, "K"]], {}, 2),
        ([[0, "K"]], {}, 0),
        ([[3, "K"]], {"rake_to_compost": True, "alpha": (0.1, 1, 1)}, 0.3),
        ([[0] * 9] * 8 + [[0] * 8 + ["K"]], {}, 0),
        ([[0, 0], [0, "K"]], {"skip_empty": True, "cost_model": "lhp"}, 2),
        ([[1, 2, 3, "K"]], {"alpha": (0, 0, 0)}, 0),
        ([[1, 2, 3, "K"]], {"alpha": (0, 0, 1), "capacity": 1e9}, 2),
        ([[2, "path", 2, "path", "K"]], {}, 2 + 8 + 4),
        ([[1e9, 1e9, "K"]], {"capacity": 1e9, "cart": 1e-6, "alpha": (0, 0, 1e-6)}, 6e9),
    ],
)
def test_extreme_gardens(rows, parameters, total):
    problem = Problem(Garden.from_rows(rows), Parameters(**parameters))
    assert best(problem, 200_000).costs.total == pytest.approx(total)


def test_a_nearly_empty_garden_is_crossed_with_the_rake_down():
    leaves, kinds = np.zeros((30, 30)), np.full((30, 30), Kind.LAWN)
    leaves[10:14, 18:22], kinds[25, 3] = 3, Kind.COMPOST
    assert best(Problem(Garden(leaves, kinds)), 1_000_000).costs.walking < 45


@pytest.mark.parametrize(
    ("variant", "total"),
    [({"transport": "savings"}, 200), ({"alpha": (1, 5, 1)}, 416), ({"critical_amount": 5}, 185)],
)
def test_fig_17_in_the_variants(variant, total):
    assert best(Problem(FIG17, Parameters(**variant)), 6_000_000).costs.total <= total


@pytest.mark.parametrize("seed", range(12))
def test_a_region_is_annealed_to_a_valid_plan_with_its_true_total(seed, monkeypatch):
    problem, offers = random_problem(seed, 7, 8, scope=SCOPE), []
    monkeypatch.setattr(restarts, "_RUN_LENGTH", 0)
    monkeypatch.setattr(restarts, "_MOVES_PER_BARE_CELL", 0)
    monkeypatch.setattr(restarts, "_SHORTEST_RUN", 5000)
    anneal = ParallelAnnealer.anneal_region

    def recording(*arguments):
        offers.append(anneal(*arguments))
        return offers[-1]

    monkeypatch.setattr(ParallelAnnealer, "anneal_region", recording)
    best(problem, 80_000)
    assert offers
    for plan in offers:
        assert evaluate(problem, plan.to_plan().steps).costs.total == pytest.approx(plan.total)


@pytest.mark.parametrize("transport", ["nearest", "savings"])
def test_plans_for_tours_beat_the_tours_of_the_best_shuttle_plan(transport):
    problem = Problem(FIG17, Parameters(transport=transport))
    shuttle = best(Problem(FIG17), 300_000)
    assert best(problem, 300_000).costs.total < 0.85 * evaluate(problem, shuttle.steps).costs.total


def test_a_graph_with_crowded_nodes_and_uneven_edges():
    rng, graph = np.random.default_rng(0), nx.barabasi_albert_graph(150, 3, seed=1)
    for u, v in graph.edges:
        graph[u][v].update(length=rng.uniform(1, 3), walking=rng.uniform(0.5, 2))
    for node in graph:
        graph.nodes[node].update({"compost": True} if node == 40 else {"leaves": rng.uniform(0, 6)})
    problem = Problem(graph)
    assert best(problem, 500_000).costs.total < 0.95 * best_recipe(problem)


def test_the_default_budget_grows_with_the_garden():
    assert default_seconds(Problem(FIG17)) == pytest.approx(3, abs=0.1)
    assert default_seconds(Problem(random_garden(Landscape(40, 40)), Parameters(capacity=99))) == 10
    result = solve(Problem(Garden.from_rows([[3, "K"]])), "best")
    assert result.costs.total == 2


@pytest.mark.parametrize("row", lhp_instances()[1:5:2], ids=lambda row: row["garden"])
def test_lhp_gardens_beat_the_yardsticks(row):
    result = best(lhp_problem(row), 2_500_000)
    check_independently(row, result)
    assert result.costs.total < row.get("lhp_bee", row["annealed"])


@pytest.mark.parametrize("skip_empty", [False, True])
def test_what_the_last_cart_cannot_take_is_raked_to_the_next_tree(skip_empty):
    """Two trips and 2 × 8 steps of raking; in steps of one cell the way there is all uphill."""
    row = ["K", *[0] * 19, 10, *[0] * 7, 2, 20]
    problem = Problem(Garden.from_rows([row]), Parameters(alpha=(2, 0, 1), skip_empty=skip_empty))
    assert best(problem, 200_000).costs.total == 2 * (20 + 29) + 2 * 2 * 8
