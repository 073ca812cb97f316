# yaml-language-server: $schema=../schema/experiment.schema.json
name: evolution
description: >
  A random planar graph with n vertices, as its edges grow from none to 3n − 6. Kang and Łuczak found two critical
  windows on the way. At m = n/2 + O(n^(2/3)) a giant component appears. It then grows twice as fast as the edges, until
  at m = n + O(n^(3/5)) it has swallowed nearly all the rest, and only then do the cycles become a positive share.


  The first five figures show the whole range and both windows. In a window, both axes are scaled
  by its width, so that the three sizes approach one curve. In the second window they do so slowly.
seed: 2012
sampler: 2
sizes: [1e4, 1e5, 1e6]
edges:
  - 0
  - 0.2*n
  - 0.4*n
  - 0.65*n
  - 0.75*n
  - 0.85*n
  - 1.25*n
  - 1.5*n
  - 2*n
  - 2.5*n
  - 3*n - 6
  # the first window
  - n/2 - n^(2/3)
  - n/2 - 0.5*n^(2/3)
  - n/2
  - n/2 + 0.5*n^(2/3)
  - n/2 + n^(2/3)
  - n/2 + 2*n^(2/3)
  # the second window
  - n - 4*n^(3/5)
  - n - 2*n^(3/5)
  - n - n^(3/5)
  - n
  - n + n^(3/5)
  - n + 2*n^(3/5)
  - n + 4*n^(3/5)
samples: 40
collectors: [degrees, components]
estimates:
  - { statistic: largest_component / n, where: { edges: [0.65*n, 0.75*n, 0.85*n] } }
  - { statistic: largest_component, of: growth, where: { edges: [n/2, n/2 + n^(2/3)] } }
  - { statistic: n - largest_component, of: growth, where: { edges: n } }
conjectures:
  - name: the giant has 2m − n vertices
    statistic: largest_component / n
    limit: theory
    where: { edges: [0.65*n, 0.75*n, 0.85*n] }
  - name: Poisson degrees before the first window
    statistic: Z(k)
    law: theory
    where: { edges: [0.2*n, 0.4*n] }
  - name: leaves
    statistic: Z(1)
    limit: theory
    where: { edges: [0.2*n, 0.4*n, 0.65*n, 0.75*n, 0.85*n, 1.25*n, 1.5*n, 2*n] }
  - name: the width of the first window
    statistic: largest_component
    growth: { exponent: 2/3, tolerance: 0.1 }
    where: { edges: n/2 + n^(2/3) }
  - name: the width of the second window
    statistic: n - largest_component
    growth: { exponent: 3/5 }
    where: { edges: n }
figures:
  - title: The largest component
    y: largest_component / n
    x: edges / n
  - title: The excess
    caption: The independent cycles, per vertex. They are o(n) until there are n edges.
    y: (edges - n + components) / n
    x: edges / n
  - title: The degrees
    y: Z(0..3)
    x: edges / n
  - title: The first critical window
    y: largest_component / n^(2/3)
    x: (edges - n/2) / n^(2/3)
    where:
      edges: [n/2 - n^(2/3), n/2 - 0.5*n^(2/3), n/2, n/2 + 0.5*n^(2/3), n/2 + n^(2/3), n/2 + 2*n^(2/3)]
  - title: The second critical window
    y: (n - largest_component) / n^(3/5)
    x: (edges - n) / n^(3/5)
    where:
      edges: [n - 4*n^(3/5), n - 2*n^(3/5), n - n^(3/5), n, n + n^(3/5), n + 2*n^(3/5), n + 4*n^(3/5)]
