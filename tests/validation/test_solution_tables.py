"""Plain lists and CSV."""

import pytest
from real_programs import MODELS

import exactlp

MILL = exactlp.read(MODELS / "mill.lp")
X = {name: f"{float(value):.10g}" for name, value in exactlp.solve(MILL).x.items()}
Y = {name: f"{float(value):.10g}" for name, value in exactlp.solve(MILL).y.items()}


def listed(pattern, values=X, comma=False):
    texts = {name: text.replace(".", ",") if comma else text for name, text in values.items()}
    return "".join(pattern.format(*pair) + "\n" for pair in texts.items())


@pytest.fixture
def judged(tmp_path):
    def judge(text, **options):
        (path := tmp_path / "values.txt").write_text(text, encoding="utf-8")
        return exactlp.validate(MILL, path, **options)

    return judge


FORMS = {
    "spaces": listed("{} {}"),
    "equals": listed("{} = {}"),
    "tight equals": listed("{}={}"),
    "colon": listed("{}: {}"),
    "tabs": listed("{}\t{}"),
    "csv": listed("{},{}"),
    "spaced csv": listed("{}, {}"),
    "quoted": listed('"{}","{}"'),
    "header": "Variable,Value\n" + listed("{},{}"),
    "title": "Plan for week 12\n\nname;value\n" + listed("{};{}") + ";\n;\n",
    "comments": "# the plan\n" + listed("{} {}") + "# the end\n",
    "semicolons and commas": listed("{};{}", comma=True),
    "quoted commas": listed('{},"{}"', comma=True),
    "spaces and commas": listed("{} {}", comma=True),
    "more columns": "id,name,lower,value\n" + listed("7,{},0,{}"),
    "value first": "value,name\n" + listed("{1},{0}"),
    "series": ",0\n" + listed("{},{}"),
    "across": ",".join(X) + "\n" + ",".join(X.values()) + "\n",
    "typographic minus": listed("{} {}").replace("-", "\u2212"),
    "no zeros": listed("{} {}", {name: text for name, text in X.items() if text != "0"}),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_report_and_shows_a_changed_value(form, judged):
    assert str(judged(FORMS[form])) == str(judged(FORMS["spaces"]))
    assert judged(FORMS[form]).verdict == "approximate"
    point = judged(FORMS[form].replace("4100418", "4200418")).faults[0]
    assert (point.name, point.violations[0].name) == ("point", "a_rather_long_row_name")


def test_a_status_an_objective_and_duals(judged):
    text = "name,value,dual\nstatus,optimal\nobjective,57.01309623\n"
    text += listed("{},{}") + listed("{},,{}", Y)
    report = judged(text)
    assert [part.name for part in report.parts] == [
        "status",
        "objective",
        "point",
        "optimality",
        "duals",
    ]
    assert report.verdict == "approximate"
    assert [part.name for part in judged(text.replace("0.312", "-0.312")).faults] == ["duals"]
    assert [part.name for part in judged(text.replace("57.01", "57.02")).faults] == ["objective"]
    assert [part.name for part in judged(text.replace("optimal", "unbounded")).faults] == ["status"]


@pytest.mark.parametrize("last", ["status = optimal", "objective value: 57.0131"])
def test_a_last_line_does_not_make_a_list_some_solver_s_file(last, judged):
    short = {name: f"{float(text):.6g}" for name, text in X.items()}
    assert judged(listed("{} {}", short) + last + "\n").verdict == "approximate"


def test_a_feasible_point_is_taken_to_claim_optimality(judged):
    point = dict.fromkeys(X, "0") | {"waste": "4", "swing": "1"}
    assert [part.fault for part in judged(listed("{} {}", point)).faults] == ["not-optimal"]


def test_too_few_digits_are_inconclusive_unless_the_tolerance_is_as_coarse(judged):
    text = listed("{} {}", {name: f"{float(text):.2f}" for name, text in X.items()})
    report = judged(text)
    assert report.verdict == "inconclusive"
    assert {part.fault for part in report.parts} == {None, "too-few-digits"}
    assert judged(text, tolerance=0.01).verdict == "approximate"
    assert judged(text.replace("7.41", "7.51")).verdict == "refuted"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (listed("{},{}", comma=True), ":1: 3 cells where 2 were expected"),
        (listed("{} {}") + "flan 1\n", ":7: the model has no column 'flan'"),
        (listed("{} {}") + "cake 2\n", ":7: column 'cake' was given on line 5"),
        (listed("{} {}").replace("idle 0\n", ""), "'idle' is missing"),
        (listed("{} {}").split("waste")[0], "seems to be cut short"),
        ('bread,"1,234"\ncake,2\n', ":1: the comma in '1,234' may be"),
        ("bread;1,5\ncake;1.5\n", ":1: the comma in '1,5' may be"),
        ("name,value\nrye bread,1\ncake,2\n", ":2: the model has no column 'rye bread'"),
        ("bread,lots\n", ":1: 'lots' is not a number"),
    ],
)
def test_what_is_ambiguous_or_incomplete_is_refused(text, cause, judged):
    with pytest.raises(exactlp.InputError, match=cause):
        judged(text)


@pytest.mark.parametrize("header", ["Variable,Value", "name value", "item;amount", ",".join(X)])
def test_a_header_alone_is_an_empty_table(judged, header):
    with pytest.raises(exactlp.InputError, match=":1: the table is empty"):
        judged(header + "\n")
