from exactlp.integer.lp.leaves import fix_by_prices as fix_by_prices
