"""Integer programs: a search by cases, each of whose steps goes to the checker."""
