# yaml-language-server: $schema=../schema/experiment.schema.json
name: race
description: >
  Two programs look for a large independent set in the same graphs. The program in_order takes the vertices as they are
  numbered, and by_degree always takes one of least degree. Each prints the size of its set, and is timed.


  The times include the start of Python and the reading of the graph, and so belong to the machine that ran this. The
  sizes of the sets are the same everywhere.
seed: 2009
sampler: 2
class: connected
sizes: [1000, 3000, 10000, 30000, 100000]
samples: 40
workers: 1 # so that each program is timed alone
collectors:
  - { name: in_order, command: [python3, programs/in_order.py], input: dimacs, timeout: 60s }
  - { name: by_degree, command: [python3, programs/by_degree.py], input: dimacs, timeout: 60s }
estimates:
  - in_order / n
  - by_degree / n
  - { statistic: in_order_cpu, of: growth }
  - { statistic: by_degree_cpu, of: growth }
conjectures:
  - { name: the sets are equally large, statistic: (by_degree - in_order) / n, limit: 0 }
  - {
      name: equally quick at the largest size,
      statistic: ln(by_degree_cpu / in_order_cpu),
      equals: 0,
      where: { n: 100000 },
    }
figures:
  - { y: by_degree / in_order, x: n, title: How much larger the set by degree is }
  - { y: by_degree_cpu / in_order_cpu, x: n, title: How much longer it takes }
  - { y: by_degree_memory / in_order_memory, x: n, title: How much more memory it needs }
  - { y: [in_order_cpu, by_degree_cpu], x: n, summary: median, log: both, title: The two times, yLabel: CPU seconds }
