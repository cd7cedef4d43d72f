"""What is used of the kernel. Its classes are twins of these, and do not mix with them."""

from exactlp.guess.model import rounded as rounded
from exactlp.guess.scaling import scale as scale
from exactlp.guess.simplex.driver import Simplex as Simplex
from exactlp.guess.wide.residuals import residuals as residuals
