from exactlp.integer.program.total import gcd as gcd
from exactlp.integer.program.total import is_short as is_short
from exactlp.integer.program.total import room as room
