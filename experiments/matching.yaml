# yaml-language-server: $schema=../schema/experiment.schema.json
name: matching
description: >
  A collector in Python: how large is a maximum matching of a random connected planar graph? NetworkX finds one in each
  graph, and matched is its number of edges.


  A perfect matching would have n/2 edges. Two leaves at one vertex rule that out, and a large graph has such twins in
  proportion to n, so the claim that the matching is nearly perfect is a control that should be refuted.
seed: 2009
sampler: 2
class: connected
sizes: [100, 300, 1000]
samples: 600
collectors:
  - edges
  - python: programs/matching.py
estimates:
  - matched / n
  - { statistic: matched, of: variance }
shapes: [matched]
conjectures:
  - { name: "control: nearly perfect (should be refuted)", statistic: matched / n, limit: 1/2 }
  - { name: concentration, statistic: matched / n, concentrates: true }
figures:
  - { y: n - 2 * matched, x: n, log: both, title: The vertices that stay unmatched }
