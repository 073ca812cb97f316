"""A light function, beside which the cost of passing graphs shows most."""

import networkx as nx


def collect(G):
    return {"nx_triangles": sum(nx.triangles(G).values()) // 3}
