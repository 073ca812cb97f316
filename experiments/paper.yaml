# yaml-language-server: $schema=../schema/experiment.schema.json
name: paper
description: >
  The experiment of Fusy (2009), by the paper's own method: 80 connected planar graphs with at least 10,000 vertices.
  The first two figures are the paper's.
seed: 2009
class: connected
method: boltzmann
sizes: 12500 # with this epsilon, from 10,000 to 15,000 vertices
epsilon: 0.2
samples: 80
estimates:
  - ratio
conjectures:
  - { name: edge ratio, statistic: ratio, limit: theory }
  - { name: degree law, statistic: Z(k), law: theory }
figures:
  - { title: Edges per vertex, y: ratio, x: sample, xLabel: sample number, yLabel: edges / vertices }
  - { title: Degree shares, y: Z(k) }
