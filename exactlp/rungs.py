"""The ways to prove an LP: each rung of the ladder starts from the basis that the last one left."""

from collections.abc import Iterator

from exactlp.basis import BASIC, Basis, Guess, Opinion
from exactlp.exact.form import Form
from exactlp.exact.proofs import as_guessed
from exactlp.exact.vertex import Vertex
from exactlp.guess.guesser import Guesser
from exactlp.monitor import Monitor
from exactlp.problem import Problem
from exactlp.proof import Proof
from exactlp.warm import Warm

PARALLEL_NUCLEUS = 500  # with a smaller one, the lifts are over too soon for a thread to pay
LONG_NUCLEUS = 100  # in doubles, its solution has thousands of bits
NETWORK_COLUMNS = 500  # with fewer, loading the network simplex takes longer than it saves


class Rungs:
    """They yield proofs that may hold; the checker is their test of signs.

    Whatever few solves need is imported late, to keep start-up short.
    """

    def __init__(
        self, problem: Problem, form: Form, start: Basis | None, monitor: Monitor, warm: Warm
    ) -> None:
        self.problem, self.form, self.latest, self.monitor = problem, form, start, monitor
        self.warm, self.memory, self.has_been_wide = warm, warm.memory, False
        self.opinion: Opinion | None = None  # of doubles, from a start that they could have found

    @property
    def basis(self) -> Basis:
        return self.latest or Basis.slack(self.form.m, self.form.n)

    def on_a_tree_if_it_pays(self) -> Iterator[Proof]:
        """The network simplex always starts afresh, so a basis from the caller comes first.

        Where most arcs are parallel, it flips them one by one and the dual simplex all at once.
        """
        if self.latest is None and NETWORK_COLUMNS <= self.form.n <= (self.form.m + 1) ** 2:
            yield from self.on_a_tree()

    def on_a_tree(self) -> Iterator[Proof]:
        """Guess by the network simplex, if the problem is a network."""
        with self.monitor.stage("guess"):
            if any(len(column) > 2 for column in self.form.columns):
                return
            from exactlp.guess.network.graph import as_graph
            from exactlp.guess.network.simplex import NetworkSimplex

            if (graph := as_graph(self.problem)) is None:
                return
            guess = NetworkSimplex(graph, self.monitor).solve()
        self.latest = guess.basis
        if guess.belief == "optimal":
            yield self._confirm(guess)[1]

    def by_highs(self, name: str = "highs") -> Iterator[Proof]:
        """Take the basis from HiGHS. If that is not optimal, our simplex goes on from it."""
        with self.monitor.stage("guess"):
            from exactlp.guess import highs

            if (found := highs.guess(self.problem, self.latest, self.monitor, name)) is None:
                return
        guess, opinion = found
        self.latest = guess.basis
        if guess.belief == "optimal":
            self.opinion = opinion
            yield self._confirm(guess)[1]

    def by_barrier(self) -> Iterator[Proof]:
        """HiGHS's interior point method, and its crossover from there to a basis."""
        return self.by_highs("barrier")

    def in_doubles(self) -> Iterator[Proof]:
        """Guess in doubles, and then refine that guess.

        In a matrix of doubles, the last digits often decide the basis, and refinement cannot see
        them. So there 256 bits come first, and even before a long lift that would be in vain.
        Nor can refinement tell nearly dependent equations apart, so they are separated before it.
        """
        with self.monitor.stage("guess"):
            try:
                guesser = self.warm.guesser(self.problem, self.monitor)
            except OverflowError:
                return
            guess = guesser.guess(self.latest)
        if self.latest is None or self.warm.is_sound:
            with self.monitor.stage("margin"):
                self.opinion = guesser.opinion(guess)
        self.warm.keep(guesser)
        if self._is_long_to_lift(guesser, guess.basis):
            guess = self._in_256_bits(guess.basis) or guess
        vertex, proof = self._confirm(guess)
        yield proof

        if guesser.is_made_of_doubles and (better := self._in_256_bits(vertex.basis)):
            vertex, proof = self._confirm(guess := better)
            yield proof

        self.warm.keep(None)  # what follows spoils it
        with self.monitor.stage("refine"):
            faulty = {*vertex.violations, *vertex.improving(vertex.d)}
            separated = guesser.separated(faulty)
            better = separated.guess(vertex.basis) if separated else None
        if separated and better and better.belief != "unknown":
            guesser = separated
            vertex, proof = self._confirm(guess := better)
            yield proof

        from exactlp.refine.rounds import refine

        rounds = refine(self.problem, guesser, vertex, guess)
        for proof, basis in self.monitor.during("refine", rounds):
            self.latest = basis
            yield proof

    def in_other_units(self) -> Iterator[Proof]:
        """Guess in doubles again, if an exact change of units brings the data within reach."""
        from exactlp.guess.precise.rescaled import rescaled

        with self.monitor.stage("guess"):
            if (problem := rescaled(self.problem)) is None:
                return
            guess = Guesser(problem, self.monitor).guess(self.latest)
        yield self._confirm(guess)[1]

    def in_256_bits(self) -> Iterator[Proof]:
        if guess := self._in_256_bits(self.basis):
            yield self._confirm(guess)[1]

    def in_more_bits(self) -> Iterator[Proof]:
        from exactlp.guess.precise.ladder import guesses

        ladder = guesses(self.problem, self.basis, self.monitor)
        for guess in self.monitor.during("precise guess", ladder):
            yield self._confirm(guess)[1]

    def pivot_exactly(self, rule: str) -> Proof:
        from exactlp.exact import simplex

        with self.monitor.stage("exact pivots"):
            start = Vertex.near(self.form, self.basis, self.monitor)
            proof, vertex = simplex.solve(self.problem, start, rule)
        self.latest = vertex.basis
        return proof

    def _in_256_bits(self, start: Basis) -> Guess | None:
        """Once is enough: from another start it would only find what it found before."""
        from exactlp.guess import wide

        if self.has_been_wide or not wide.suits(self.problem):
            return None
        self.has_been_wide = True
        with self.monitor.stage("wide guess"):
            return wide.guess(self.problem, start, self.monitor)

    def _is_long_to_lift(self, guesser: Guesser, basis: Basis) -> bool:
        if basis.columns.count(BASIC) < LONG_NUCLEUS or not guesser.is_made_of_doubles:
            return False
        with self.monitor.stage("confirm"):  # the memory keeps these factors
            vertex = self.memory.vertex_near(self.form, basis, self.monitor)
        return vertex.factor.system.nucleus >= LONG_NUCLEUS

    def _confirm(self, guess: Guess) -> tuple[Vertex, Proof]:
        """Solve a guessed basis exactly, for the proof of what the guess believes."""
        with self.monitor.stage("confirm"):
            vertex = self.memory.vertex_near(self.form, guess.basis, self.monitor)
            self.latest = vertex.basis
            if guess.belief == "optimal" and vertex.factor.system.nucleus >= PARALLEL_NUCLEUS:
                from exactlp.exact.both import solve_both

                solve_both(vertex)
            return vertex, as_guessed(self.problem, vertex, guess)
