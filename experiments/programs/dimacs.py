"""Reads the graph of a DIMACS file."""


def read_neighbours(lines):
    """Return the list of neighbours of each vertex, counted from 0."""
    n = int(next(lines).split()[2])
    neighbours = [[] for _ in range(n)]
    for line in lines:
        _, u, v = line.split()
        neighbours[int(u) - 1].append(int(v) - 1)
        neighbours[int(v) - 1].append(int(u) - 1)
    return neighbours
