import networkx as nx

kinds = {"matched": "local"}


def collect(G):
    return {"matched": len(nx.max_weight_matching(G))}
