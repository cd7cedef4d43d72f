"""MIPLIB's solution files: `=obj=` over a list that may leave any zero out, or `=infeas=`."""

import re

from exactlp.validation.claim import Claim
from exactlp.validation.solutions import table
from exactlp.validation.solutions.digits import precision_of
from exactlp.validation.solutions.sheet import Sheet

_COST = re.compile(r"\s*\(obj:[^()]*\)$", re.IGNORECASE)  # left over from a file of SCIP's
_OBJECTIVE = "=obj="


def read(sheet: Sheet) -> Claim:
    lines = [(n, _COST.sub("", text)) for n, text in sheet.lines if not sheet.is_comment(text)]
    entries = [sheet.pair(line, text) for line, text in lines]
    stated = [entry for entry in entries if entry.name.lower() == _OBJECTIVE]
    values = [entry for entry in entries if entry.name.lower() != _OBJECTIVE]
    if len(stated) != 1 or not stated[0].fields or not all(map(sheet.is_plain, values)):
        return table.read(sheet)  # `=infeas=`, or a list or CSV that only borrows the word
    line, _, (text,) = stated[0]
    if "," in text:
        return table.read(sheet)
    claim = Claim(objective=sheet.number(line, text, precision_of([text])))
    if not values:
        return claim
    columns = sheet.place("column", values, complete=False)
    precision = precision_of(entry.fields[0] for entry in values)
    return claim._replace(x=sheet.values(columns, 0, precision), open_ended=True)
