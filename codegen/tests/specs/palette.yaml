# A made-up chip with an indexed field and no RAM, for the tests to change.
format: 1
chip: Palette

fields:
  I: { name: entry, width: 5, reset: 0, range: 0..=15, source: Table 1 }
  G: { name: level, width: 2, reset: 0, indexed_by: I, source: Table 1 }
  E: { name: inverse, width: 1, reset: 0, source: Table 1 }

pages:
  main:
    source: Table 2
    commands:
      entry:   0 0 0 I4 I3 I2 I1 I0
      level:   0 1 0 0 0 0 G1 G0
      inverse: 1 0 0 0 0 0 0 E
