"""Prints the size of an independent set that always takes a vertex of least degree, and removes its neighbours."""

import heapq
import sys

from dimacs import read_neighbours

neighbours = read_neighbours(sys.stdin)
degree = [len(around) for around in neighbours]
removed = [False] * len(neighbours)
heap = sorted((k, v) for v, k in enumerate(degree))
size = 0
while heap:
    _, v = heapq.heappop(heap)
    if removed[v]:
        continue
    size += 1
    gone = [u for u in [v, *neighbours[v]] if not removed[u]]
    for u in gone:
        removed[u] = True
    for u in gone:
        for w in neighbours[u]:
            if not removed[w]:
                degree[w] -= 1
                heapq.heappush(heap, (degree[w], w))
print(size)
