"""`exactlp trace`: the simplex method on a small model, pivot by pivot."""

import argparse

from exactlp.analysis.trace.run import Trace, require_traceable
from exactlp.analysis.trace.styles import STYLES, style_of
from exactlp.analysis.trace.tables import FORMS
from exactlp.cli.arguments import check_outputs, seconds
from exactlp.cli.progress import watched
from exactlp.cli.reading import MODEL_HELP, add_reading_options, read_model
from exactlp.exact.textbook import Run
from exactlp.files import save
from exactlp.options import METHODS, TEXTBOOK_RULES, TIES

EXAMPLE = """\
exactlp trace model.lp --plot path.png
exactlp trace model.lp --method dual --rule bland --form revised -o trace.tex"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=MODEL_HELP)
    add = parser.add_argument_group("pivoting").add_argument
    for flag, choices, what in (
        ("--method", METHODS, "the primal simplex with one of two starts, or the dual"),
        ("--rule", TEXTBOOK_RULES, "the pivoting rule"),
        ("--ties", TIES, "ties in the ratio test; bland and lexicographic break their own"),
    ):
        add(flag, choices=choices, default=choices[0], help=f"{what} (default: %(default)s)")
    add("--time-limit", metavar="S", type=seconds, help="give up after S seconds, with status 3")
    add = parser.add_argument_group("output").add_argument
    add("--form", choices=FORMS, default="tableau", help="each step's layout (default: tableau)")
    add("--to", choices=STYLES, help="the format (default: by the suffix of FILE, or text)")
    add("-o", "--output", metavar="FILE", default="-", help="write the trace to FILE")
    add("--plot", metavar="FILE", help="for two columns, draw the path as .png, .svg or .pdf")
    add("--certificate", metavar="FILE", help="write the proof (gzip if FILE ends in .gz)")
    add_reading_options(parser)


def run(arguments: argparse.Namespace) -> int:
    outputs = {
        "the trace": arguments.output,
        "--plot": arguments.plot,
        "--certificate": arguments.certificate,
    }
    check_outputs(outputs, {"the model": arguments.model}, False)
    style = arguments.to or style_of(arguments.output)
    with watched(arguments.time_limit) as monitor:
        problem = read_model(arguments.model, arguments)
        require_traceable(problem, arguments.model)
        if arguments.plot is not None:
            from exactlp.analysis.trace.plot import require_plottable

            require_plottable(problem, arguments.plot)
        textbook = Run(problem, arguments.method, arguments.rule, arguments.ties, monitor)
        trace = Trace(textbook, arguments.form)
        text = trace.render(style)
    if arguments.plot is not None:
        trace.plot(arguments.plot)
    if arguments.certificate is not None:
        trace.certificate.write(arguments.certificate)
    if arguments.output == "-" and style == "text":  # in the terminal's encoding, not in UTF-8
        print(text, end="")
    else:
        save([text], arguments.output)
    return 0
