"""The yardstick: a plain loop that builds the graphs of a file of JSON lines, and calls the same function."""

import json
import sys

import networkx as nx

from collectors import collect

with open(sys.argv[1]) as lines:
    for line in lines:
        graph = json.loads(line)
        G = nx.Graph()
        G.add_nodes_from(range(graph["n"]))
        G.add_edges_from(graph["edges"])
        collect(G)
