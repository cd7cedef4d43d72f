"""What real programs wrote about integer programs, MIPLIB's files, and lists."""

import re

import pytest
from gmpy2 import mpq
from real_programs import CARGO, INTEGER, INTEGER_WRITERS, RECORDED, STOPPED_WRITERS

import exactlp

PROBLEM = exactlp.read(CARGO)
BEST = "x3 1\nx4 1\nx6 1\nx8 1\nx9 1\nsand 9.5\n"
FAIR = "x3 1\nx4 1\nx6 1\nx8 1\nsand 20\n"
WITH_THE_USUAL_GAP = ("highs", "cplex", "gurobi")
TINY = {0: mpq(1, 10**8), 1: mpq(1, 10**8)}


def text_of(format):
    return (RECORDED / f"cargo.{format}").read_text()


@pytest.fixture
def judged(tmp_path):
    def judge(text, problem=PROBLEM, **options):
        (tmp_path / "solution").write_text(text)
        return exactlp.validate(problem, tmp_path / "solution", **options)

    return judge


def faults(report):
    return {part.name: part.fault for part in report.faults}


def with_a_bonus(bonus):
    """The model in which x0, which weighs next to nothing, adds so much to the optimum."""
    x0, *rest = PROBLEM.columns
    return PROBLEM._replace(columns=(x0._replace(cost=mpq(bonus), entries=TINY), *rest))


@pytest.mark.parametrize("format", INTEGER_WRITERS)
def test_a_recorded_optimum_is_exact_and_is_refuted_by_a_better_point(format, judged):
    assert judged(text_of(format)).verdict == "exact"
    report = judged(text_of(format), with_a_bonus(1))
    assert (faults(report)["optimality"], report.better.x["x0"]) == ("not-optimal", 1)


@pytest.mark.parametrize("format", INTEGER_WRITERS)
def test_each_solver_has_its_default_gap(format, judged):
    refuted = "optimality" in faults(judged(text_of(format), with_a_bonus("0.01")))
    assert refuted != format.startswith(WITH_THE_USUAL_GAP)


@pytest.mark.parametrize("format", INTEGER_WRITERS)
def test_the_recorded_answers_to_a_big_m(format):
    report = exactlp.validate(INTEGER / "big-m-leak.lp", RECORDED / f"big-m-leak.{format}")
    if format.startswith(("scip", "gurobi", "exactlp")):
        assert report.verdict == "exact"
    elif format == "cbc":
        assert faults(report) == {"status": "wrong-status"}
    else:
        assert (faults(report)["rounding"], report.repaired.objective) == ("leak", 180)


@pytest.mark.parametrize("format", STOPPED_WRITERS)
def test_a_stopped_search_is_held_to_its_point(format, judged):
    report = judged(text_of(format))
    assert report.verdict != "refuted"
    assert (report.verdict == "inconclusive") == (format == "cplex-gap")
    assert report.rounded.status == "optimal"
    columns = (
        c._replace(entries={i: 2 * a for i, a in c.entries.items()}) for c in PROBLEM.columns
    )
    assert "point" in faults(judged(text_of(format), PROBLEM._replace(columns=tuple(columns))))


@pytest.mark.parametrize("format", ["scip-gap", "cplex-gap", "gurobi-gap", "highs-gap"])
def test_the_user_may_name_the_gap(format, judged):
    assert judged(text_of(format), gap="0.5").verdict == "approximate"
    assert "optimality" in faults(judged(text_of(format), gap="0.001"))


@pytest.mark.parametrize("format", ["highs-gap", "highs-limit", "gurobi-gap"])
def test_a_stated_bound_and_gap_are_judged(format, judged):
    *crates, sand = PROBLEM.columns
    lighter = sand._replace(entries={i: a / 1000 for i, a in sand.entries.items()})
    report = judged(text_of(format), PROBLEM._replace(columns=(*crates, lighter)))
    assert (faults(report)["bound"], faults(report)["gap"]) == ("wrong-bound", "wrong-gap")


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize("format", INTEGER_WRITERS | STOPPED_WRITERS)
def test_the_installed_program_is_upheld(format, tmp_path):
    writer = (INTEGER_WRITERS | STOPPED_WRITERS)[format]
    if not writer.is_installed():
        pytest.skip(f"{writer.needs} is not installed")
    writer.write(CARGO, fresh := tmp_path / "solution")
    report = exactlp.validate(CARGO, fresh, gap="0.5" if format.endswith("gap") else None)
    assert report.verdict in ("exact", "approximate")


@pytest.mark.parametrize("format", ["cbc", "scip", "highs-sparse", "highs-gap", "lp_solve"])
def test_a_file_cut_short_is_never_refuted(format, judged):
    text = text_of(format)
    for cut in range(1, len(text) - 1, 1 + len(text) // 40):
        try:
            assert judged(text[:cut]).verdict != "refuted", text[:cut]
        except exactlp.InputError as error:
            assert "solution" in str(error)


def test_a_search_that_found_no_point_claims_nothing(judged):
    text = (
        "Stopped on time (no integer solution - continuous used) - objective value 1\n0 x0 0.5 0\n"
    )
    assert judged(text).verdict == "inconclusive"
    text = "solution status: time limit reached\nno solution available\n"
    assert judged(text).verdict == "inconclusive"


def test_a_file_of_the_integers_alone(judged):
    cplex = re.sub(r'.*"sand".*\n', "", text_of("cplex")).replace('Level="1"', 'Level="2"')
    for text in (cplex, re.sub(".*sand.*\n", "", text_of("cbc"))):
        report = judged(text)
        assert report.verdict == "exact" and "only integer columns" in report.hints[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"=obj= 398.75\n{BEST}", {}),
        (f"# MIPLIB\n=obj=\t3.9875e+02\nx0 0\n{BEST}", {}),
        ("=obj= 398.75\n" + BEST.replace("x3 1", "x3 1 \t(obj:91)"), {}),
        ("=obj= 398.75\n", {}),
        ("=obj=,398.75\n" + BEST.replace(" ", ","), {}),
        (f"=obj= 500\n{BEST}", {"objective": "wrong-objective"}),
        (f"=obj= 316\n{FAIR}", {"objective": "wrong-objective", "optimality": "not-optimal"}),
        ("=infeas=\n", {"status": "wrong-status"}),
        (f"=infeas= \n{FAIR}", {"status": "wrong-status"}),
        (f"Status: time limit\nBest bound: 400\nMIP gap: 26.6 %\n{FAIR}", {}),
        (f"Status: time limit\nbound = 390\n{FAIR}", {"bound": "wrong-bound"}),
        (f"Status: feasible\ngap 5%\n{FAIR}", {"gap": "wrong-gap"}),
        (f"name;value\nstatus;optimal\ngap;0,3\n{FAIR.replace(' ', ';')}", {}),
    ],
)
def test_miplib_and_lists(text, expected, judged):
    report = judged(text)
    assert faults(report) == expected and report.verdict != "inconclusive"


def test_miplibs_infeasible(judged):
    problem = exactlp.read(INTEGER / "infeasible-called-optimal.lp")
    assert judged("=infeas=\n", problem).verdict == "exact"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("=obj= 398.75\nx3 1\nx99 1\n", ":3: the model has no column 'x99'"),
        ("=obj= 398.75\nx3 1\nx3 1\n", ":3: column 'x3' was given on line 2"),
        (f"=obj= much\n{BEST}", ":1: .*not a number"),
        (f"gap 1%\ngap 2%\n{BEST}", ":2: the gap is '2%' here"),
        ('{"status": "optimal", "bound": "far"}', "'far' is not a number"),
        ('{"SolutionInfo": {"Status": 2, "ObjVal": [1, 2]}}', "several objectives"),
    ],
)
def test_what_cannot_be_used_says_why(text, cause, judged):
    with pytest.raises(exactlp.InputError, match=cause):
        judged(text)


MARKED = """NAME t
ROWS
 N obj
 L r
COLUMNS
 M 'MARKER' 'INTORG'
 k obj -1 r 2
 b obj -1 r 1
 M 'MARKER' 'INTEND'
RHS
 RHS r 9
BOUNDS
 UP BND b 1
{}ENDATA
"""


@pytest.mark.filterwarnings("ignore::exactlp.ReadWarning")
@pytest.mark.parametrize(
    ("format", "record", "words"),
    [("lp_solve", "", "no upper one"), ("glpk-written", " LO BND k 0\n", "with only LO")],
)
def test_a_default_bound_accuses_no_program(format, record, words, tmp_path):
    if not (writer := INTEGER_WRITERS[format]).is_installed():
        pytest.skip(f"{writer.needs} is not installed")
    (model := tmp_path / "model.mps").write_text(MARKED.format(record))
    writer.write(model, solution := tmp_path / "solution")
    report = exactlp.validate(model, solution)
    assert report.verdict == "exact" and words in report.reading
    model.write_text(MARKED.format(" UP BND k 3\n"))
    assert exactlp.validate(model, solution).verdict == "refuted"
