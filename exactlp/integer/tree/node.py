"""A case that is still open."""


class Node:
    """The fields are described in node.pxd."""

    def __init__(self, bound: float, basis: bytes) -> None:
        self.bound, self.basis = bound, basis
        self.ticket = self.depth = self.drift = self.trail = 0
        self.is_hard = False
        self.parent: Node | None = None
        self.path: tuple[object, bytes] | None = None
        self.side, self.value, self.step = -1, 0.0, 0.0
