# A made-up character chip for the tests to change.
format: 1
chip: Cells

fields:
  DL: { name: eight_bits, width: 1, reset: 1, source: Table 1 }
  ID: { name: increment, width: 1, reset: 1, source: Table 1 }
  S: { name: scrolls, width: 1, reset: 0, source: Table 1 }
  C: { name: cursor, width: 1, reset: 0, source: Table 1 }
  SC: { name: moves_text, width: 1, source: Table 1 }
  RL: { name: rightwards, width: 1, source: Table 1 }
  G: { name: glyph_address, width: 6, source: Table 1 }
  A: { name: text_address, width: 7, range: 0..=79, source: Table 1 }
  BF: { name: busy_flag, width: 1, reads_as: busy, source: Table 1 }

pages:
  main:
    source: Table 2
    commands:
      nop:       0 0 0 0 0 0 0 0
      home:      { row: 0 0 0 0 0 0 1 x, effect: home }
      entry:     0 0 0 0 0 1 ID S
      control:   0 0 0 0 1 x C x
      shift:     { row: 0 0 0 1 SC RL x x, effect: shift }
      function:  0 0 1 DL x x x x
      set_glyph: { row: 0 1 G5 G4 G3 G2 G1 G0, effect: glyph_address }
      set_text:  { row: 1 A6 A5 A4 A3 A2 A1 A0, effect: text_address }

reads:
  status: { row: BF x x x x x x x, buses: [parallel8, parallel4], source: Table 3 }

buses:
  parallel8: { cycle: 500 ns, set: { DL: 1 }, busy: BF, source: Table 4 }
  parallel4: { cycle: 500 ns, set: { DL: 0 }, sync: [3, 3, 3, 2], busy: BF, source: Table 4 }

text:
  cell_width: 5
  glyphs: 8
  blank: 0x20
  layouts:
    one_line: { columns: 16, lines: [0], line_length: 80 }
  steps_right: ID == 1
  shifts_on_write: S == 1
  cursor: C == 1
  source: Section 5

driver: { fixed: { ID: 1, S: 0 }, source: Section 6 }
