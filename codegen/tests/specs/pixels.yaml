# A made-up pixel chip for the tests to change.
format: 1
chip: Dots

fields:
  H: { width: 1, reset: 0, source: Table 1 }
  D: { name: display_on, width: 1, reset: 0, source: Table 1 }
  E: { name: inverse, width: 1, reset: 0, source: Table 1 }
  X: { name: column, width: 4, reset: 0, source: Table 1 }
  Y: { name: bank, width: 2, reset: 0, source: Table 1 }
  V: { name: vop, width: 5, reset: 0, source: Table 1 }
  BS:
    name: bias
    width: 2
    reset: 00
    source: Table 3
    values: { 00: ninth, 01: eighth, 10: seventh, 11: reserved }

pages:
  any:
    source: Table 2
    commands:
      nop:      0 0 0 0 0 0 0 0
      function: 0 0 1 0 0 0 0 H
  basic:
    select: { H: 0 }
    source: Table 2
    commands:
      control: 0 0 0 0 1 D x E
      set_y:   0 1 0 0 0 0 Y1 Y0
      set_x:   1 0 0 0 X3 X2 X1 X0
  extended:
    select: { H: 1 }
    source: Table 2
    commands:
      bias:    0 0 0 1 0 0 BS1 BS0
      set_vop: 1 0 0 V4 V3 V2 V1 V0
    reserved:
      test: 0 1 x x x x x x

tables:
  boost: { keys: BS, entries: { 00: 0, 01: 100, 10: 200 }, source: Table 4 }

buses:
  spi4: { source: Section 5 }

pixels: { columns: 16, rows: 32, column: X, bank: Y, wrap: next_bank, source: Section 6 }

voltage:
  millivolts: 3000 + 100 * V + boost
  set_by: [V]
  min: 3000
  max: 5500
  celsius: -20..=70
  source: Section 7

driver: { defaults: { D: 1, V: 20 }, inverse: E, source: Section 8 }

sequences:
  sleep: { steps: [control D=0], source: Section 8 }
  wake: { steps: [control], source: Section 8 }

examples:
  start:
    source: Table 9
    steps:
      - 21: function H=1
      - 94: set_vop V=20
      - millivolts: 5000
      - 20: function H=0
      - 0C: control D=1 E=0
