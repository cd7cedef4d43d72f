"""At a limit: the nodes at which to close the tree, so that the bound is good and soon proved."""

from heapq import heappop, heappush

from exactlp.integer.tree.node import Node


def frontier(left_open: list[Node], most: int) -> list[Node]:
    """At most so many nodes that cover those left open, with the least bound first.

    Starting from the root, the node with the least bound gives way to those that it parked.
    """
    children: dict[int, list[Node]] = {}
    root = left_open[0]
    for node in left_open:
        while node.parent is not None and node.parent.ticket not in children:
            children[node.parent.ticket] = [node]
            node = node.parent
        if node.parent is None:
            root = node
        else:
            children[node.parent.ticket].append(node)
    nodes = [(root.bound, root.ticket, root)]
    while (parked := children.get(nodes[0][1])) and len(nodes) - 1 + len(parked) <= most:
        heappop(nodes)
        for node in parked:
            heappush(nodes, (node.bound, node.ticket, node))
    return [node for _, _, node in sorted(nodes)]
