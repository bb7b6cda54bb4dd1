title: A short course
description: A few problems of each kind
author: The department
url: https://example.org/course/
language: en
digits: 5
units: {length: m, force: kN}
conventions: {deflection: up, moment-diagram: tension}
solution: folded
catalogue: girders.csv
macros:
  rigidity: EI_{#1}
raw-html: false
