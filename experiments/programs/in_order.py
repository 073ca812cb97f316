"""Prints the size of an independent set that takes each vertex in turn, unless it has taken a neighbour."""

import sys

from dimacs import read_neighbours

neighbours = read_neighbours(sys.stdin)
taken = [False] * len(neighbours)
for v, around in enumerate(neighbours):
    taken[v] = not any(taken[u] for u in around)
print(sum(taken))
