from exactlp.integer.lp.cancel import cancel as cancel
