# yaml-language-server: $schema=../schema/experiment.schema.json
name: degrees
description: >
  The conjecture that ends Fusy's paper: for each k, the share Z(k) of vertices of degree k concentrates on a
  constant π(k), and these sum to 1.


  Two guesses are tried beside it: that the degrees 12 to 30 are plainly geometric, and that Z(2) is not correlated with the edges.
seed: 2009
class: connected
sizes: [1e3, 1e4, 1e5, 1e6]
samples: 80
estimates:
  - Z(1..3)
  - { statistic: Z(3), of: fluctuations }
conjectures:
  - { name: concentration, statistic: Z(1..8), concentrates: true }
  - { name: limits, statistic: Z(1..8), limit: theory }
  - { name: degree three, statistic: Z(3), limit: 0.2354, tolerance: 0.001 }
  - { name: whole law, statistic: Z(k), law: theory }
  - { name: ratio in the tail, statistic: Z(11) / Z(10), limit: theory }
  - { name: tail, statistic: Z(k), tail: 0.67345, power: -1/2 }
  - { name: geometric on a range, statistic: Z(k), law: c * q^k, fit: [c, q], degrees: 12..30 }
  - { name: uncorrelated with the edges, statistic: Z(2), with: ratio, correlation: 0 }
