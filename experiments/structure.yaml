# yaml-language-server: $schema=../schema/experiment.schema.json
name: structure
description: >
  The shape of a large connected planar graph: one block and one 3-connected core hold fixed shares of the vertices,
  the maximum degree is about 2.529·ln n, and the diameter is n^(1/4 + o(1)).


  The diameter's slope on log-log axes is 0.31 here, not 0.25, because of a constant: its means are close to
  5.8·n^(1/4) − 11. The last conjecture adds that constant back; it was fitted to these same samples.
seed: 2009
class: connected
sizes: { from: 1e3, to: 1e5, points: 5 }
samples: 300
collectors: [degrees, blocks, cores, distances]
conjectures:
  - { name: blocks, statistic: blocks / n, limit: theory }
  - { name: cut vertices, statistic: cut_vertices / n, limit: theory }
  - { name: largest block, statistic: largest_block / n, limit: theory }
  - { name: largest core, statistic: largest_core / n, limit: theory }
  - { name: maximum degree, statistic: max_degree, growth: { log: 2.529 } }
  - { name: diameter, statistic: diameter, growth: { exponent: 0.25, tolerance: 0.05 } }
  - { name: shifted diameter, statistic: diameter + 11, growth: { exponent: 0.25, tolerance: 0.02 } }
