"""The node loop. One plunge goes depth first from a node, and writes one piece of the proof."""

import cython
from cython.cimports.exactlp.guess.simplex.codes import OPTIMAL
from cython.cimports.exactlp.integer.lp.leaves import fix_by_prices
from cython.cimports.libc.math import INFINITY, fabs, floor

from exactlp.integer.lp.leaves import Leaves
from exactlp.integer.presolve.propagation import Propagator
from exactlp.integer.techniques import Techniques
from exactlp.integer.tree.branching import Brancher, PseudoCosts
from exactlp.integer.tree.conflicts import Conflicts
from exactlp.integer.tree.node import Node

CLOSED = 0
SPLIT = 1
STUCK = 2
TRIAL = 60  # pivots, for one case of strong branching
TURNS = 100  # at one node; trials could move a bound a step at a time for ever
POOL = 100  # conflicts
LONGEST = 200  # nodes in one plunge
HEAVIEST = 7e5  # burden of one plunge, since the checker must finish it after a limit


class Plunger:
    def __init__(
        self, leaves: Leaves, propagator: Propagator, costs: PseudoCosts, techniques: Techniques
    ) -> None:
        self.program, self.box, self.lp = leaves.program, leaves.program.box, leaves.lp
        self.leaves, self.propagator = leaves, propagator
        self.propagates, self.fixes = techniques.propagation, techniques.reduced_cost_fixing
        self.brancher = Brancher(leaves, propagator, costs, techniques)
        learns = techniques.conflict_learning and not self.program.transcript.mute
        self.conflicts = Conflicts(self.program, POOL if learns else 0)
        self.nodes = self.pivots = self.trial_budget = self.inferred = 0
        self.burden = self.program.transcript.burden

    def enter(self, node: Node) -> cython.bint:
        """Make a node the current case. Return False if the trunk has since emptied its box."""
        box, stretches, path = self.box, [], node.path
        while path is not None:
            path, changes = path  # type: ignore[assignment]
            stretches.append(changes)
        box.undo(0)
        for changes in reversed(stretches):
            box.replay(changes)
        node.trail = box.depth
        self._take_up(node)
        crossed = box.crossed(0)
        if crossed >= 0:
            self.program.transcript.cross(box, crossed)
        return crossed < 0

    def _take_up(self, node: Node) -> cython.void:
        self.box.undo(node.trail)
        self.path, self.recorded = node.path, node.trail
        if node.side >= 0:
            self.box.tighten(node.side, node.value, -1)
        self.lp.load(node.basis)

    def plunge(self, node: Node, worst: float) -> list[Node]:
        """Go on from a node that was entered, among nodes whose bound is no worse than this.

        Returns those that are left open, the innermost first.
        """
        waiting: list[Node] = []
        brancher, program, last = self.brancher, self.program, self.nodes + LONGEST
        full = program.transcript.burden + HEAVIEST
        while True:
            verdict = self._process(node)
            if verdict == SPLIT:
                j, at, basis = brancher.column, brancher.at, self.lp.save()
                self._extend_path()
                down = self._child(node, 2 * j + 1, floor(at), at, basis)
                up = self._child(node, 2 * j, floor(at) + 1.0, at, basis)
                rises: cython.bint = at - floor(at) > 0.3  # going up decides more
                node, other = (up, down) if rises else (down, up)
                program.transcript.branch(node.side, node.value)
                waiting.append(other)
            elif verdict == STUCK:
                self._extend_path()
                stuck = self._child(node, -1, 0.0, 0.0, self.lp.save())
                stuck.is_hard = True
                return [stuck, *reversed(waiting)]
            elif waiting:
                node = waiting.pop()
            else:
                return []
            doomed: cython.bint = node.bound > program.allowance()
            goes_on: cython.bint = doomed or (node.bound <= worst and self.nodes < last)
            if program.candidate is not None or program.transcript.burden > full or not goes_on:
                return [node, *reversed(waiting)]
            if verdict == SPLIT:
                self.box.tighten(node.side, node.value, -1)
            else:
                self._take_up(node)

    def close(self, node: Node) -> cython.bint:
        """Try only for a leaf, at a node that was entered."""
        self.lp.solve(True, 1000 + 5 * self.lp.state.size)
        return self.leaves.insist()

    def split(self, node: Node, j: cython.int, below: float) -> list[Node]:
        """Split a node that was entered, on a column that the exact LP has found fractional."""
        self._extend_path()
        self.program.transcript.branch(2 * j, below + 1.0)
        up = self._child(node, 2 * j, below + 1.0, below + 1.0, node.basis)
        return [up, self._child(node, 2 * j + 1, below, below, node.basis)]

    def _process(self, node: Node) -> cython.int:
        program, box, lp, costs = self.program, self.box, self.lp, self.brancher.costs
        self.nodes += 1
        if self.nodes & 15 == 0:
            program.monitor.poll()
        side, propagated = node.side, node.trail
        turns: cython.int = 0
        while True:
            if not self._narrow(propagated):
                if side >= 0:
                    costs.note(side, self.inferred, True)
                    costs.observe(side, node.step, program.limit() - node.bound)
                return CLOSED
            propagated, before = box.depth, lp.state.pivots
            outcome = lp.solve(True, 1000 + 5 * lp.state.size)
            self.pivots += lp.state.pivots - before + 3
            if side >= 0:
                costs.note(side, self.inferred, self.leaves.is_promising())
                reached = lp.cost if outcome == OPTIMAL else program.limit()
                costs.observe(side, node.step, reached - node.bound)
            side = -1
            if (outcome != OPTIMAL or self.leaves.is_promising()) and self.leaves.insist():
                self.conflicts.learn(self.leaves.weights)
                return CLOSED
            if lp.outcome != OPTIMAL:
                return STUCK
            node.bound = max(node.bound, lp.cost)
            if not lp.fractional:
                program.propose(lp.x, lp.cost)
                return STUCK
            if self.leaves.is_promising() and program.goal.strict:
                return STUCK
            if self.fixes and self._is_worth_fixing():
                fix_by_prices(program, self.leaves.prices(), 1)
            if node.depth == 0 and self.brancher.shave(self.trial_budget // 4):
                continue
            usual = 20 + 2 * self.pivots // self.nodes
            turns += 1
            budget = self.trial_budget + self.pivots // 2 if turns < TURNS else 0
            if self.brancher.choose(budget, min(usual, TRIAL)):
                return SPLIT if fabs(self.brancher.at) < 1e14 else STUCK

    def _narrow(self, depth: cython.int) -> cython.bint:
        """Follow up the changes from a depth on, with no LP. False closes the case."""
        holds: cython.bint = not self.propagates or self.propagator.prove(depth)
        self.inferred, depth = self.propagator.inferred, self.box.depth
        if not holds or self.conflicts.apply(self._checker_has_time()):
            return False
        return self.box.depth == depth or not self.propagates or self.propagator.prove(depth)

    def _checker_has_time(self) -> cython.bint:
        """Whether it has had less to do than the search, by counts that need no clock."""
        state = self.lp.state
        pivot = 55.0 + state.m / 4.0 + state.size / 14.0 + self.lp.scaled.nonzeros / 200.0
        spent = pivot * (self.pivots + self.brancher.pivots)
        return self.program.transcript.burden - self.burden <= spent

    def _is_worth_fixing(self) -> cython.bint:
        """The checker pays as much for the step as for a leaf, so it should fix a good share."""
        lp, state = self.lp, self.lp.state
        gap = self.program.limit() - lp.cost
        free: cython.int = 0
        fixable: cython.int = 0
        for k in range(state.model.n if gap < INFINITY else 0):
            span = state.upper[k] - state.lower[k]
            if span > 0.0 and self.box.integer[lp.scaled.columns[k]]:
                free += 1
                fixable += fabs(lp.reduced_cost(k)) * span > gap
        return fixable > 0 and (self._checker_has_time() or 4 * fixable >= free)

    def _extend_path(self) -> cython.void:
        if self.box.depth > self.recorded:
            self.path, self.recorded = (self.path, self.box.changes(self.recorded)), self.box.depth

    def _child(self, node: Node, side: cython.int, value: float, at: float, basis: bytes) -> Node:
        box = self.box
        child: Node = Node(node.bound, basis)
        child.path, child.trail, child.depth = self.path, box.depth, node.depth + 1
        child.side, child.value, child.step = side, value, fabs(value - at)
        child.drift = node.drift
        if side >= 0:
            child.drift += (
                fabs(box.lower[side >> 1] if side & 1 else box.upper[side >> 1]) == INFINITY
            )
        return child
