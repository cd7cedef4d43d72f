from exactlp.integer.lp.leaves import close_by_prices as close_by_prices
from exactlp.integer.lp.leaves import fix_by_prices as fix_by_prices
