# yaml-language-server: $schema=../docs/spec.schema.json
format: 1
chip: PCF8531
summary: 34 × 128 pixel matrix driver
datasheet: PCF8531, 2000 Feb 11

# Reset values are from section 8.18.1.
fields:
  H: { width: 2, reset: 00, source: Table 7 }
  PD: { name: power_down, width: 1, reset: 1, source: Table 6 }
  V:
    name: addressing
    width: 1
    reset: 0
    source: Table 6
    values: { 0: horizontal, 1: vertical }
  Y:
    name: bank
    doc: The bank address. Bank 5 holds the icons.
    width: 3
    reset: 000
    range: 0..=5
    source: Table 1
  X: { name: column, width: 7, reset: 0, source: Section 8.18.4 }
  M:
    name: multiplex_rate
    width: 2
    reset: 00
    source: Table 8
    values:
      00: { name: rows17, rows: 17 }
      10: { name: rows26, rows: 26 }
      01: { name: rows34, rows: 34 }
      11: reserved
  D:
    name: show_ram
    doc: Whether the glass follows RAM. If not, it is blank, or all on with E set.
    width: 1
    reset: 0
    source: Table 7
  IM:
    name: icon_mode
    doc: Drives only the icon row, at 1:2.
    width: 1
    reset: 0
    source: Table 6
  E: { name: inverse, width: 1, reset: 0, source: Table 7 }
  BS:
    name: bias
    doc: The bias system. Its levels are multiples of 1 / (n + 4).
    width: 3
    reset: 000
    source: Tables 2 and 3
    values:
      000: { name: one_eleventh, n: 7 }
      001: { name: one_tenth, n: 6 }
      010: { name: one_ninth, n: 5 }
      011: { name: one_eighth, n: 4 }
      100: { name: one_seventh, n: 3, doc: Suits 1:34. }
      101: { name: one_sixth, n: 2, doc: Suits 1:26. }
      110: { name: one_fifth, n: 1, doc: Suits 1:17. }
      111: { name: one_quarter, n: 0, doc: Suits icon mode. }
  PRS:
    name: voltage_range
    width: 1
    reset: 0
    source: Table 4
    values:
      0: { name: low, millivolts: 2940 }
      1: { name: high, millivolts: 6750 }
  HVE: { name: pump, width: 1, reset: 0, source: Table 6 }
  S:
    name: multiplier
    width: 2
    reset: 00
    source: Table 7
    values: { 00: x2, 01: x3, 10: x4, 11: x5 }
  TC:
    name: temperature_coefficient
    doc: The change of the drive voltage, in parts per million per kelvin.
    width: 3
    reset: 000
    source: Table 7 and section 12
    values:
      000: { name: tc0, ppm: 0 }
      001: { name: tc1, ppm: -260 }
      010: { name: tc2, ppm: -390 }
      011: { name: tc3, ppm: -520 }
      100: { name: tc4, ppm: -780 }
      101: { name: tc5, ppm: -1300 }
      110: { name: tc6, ppm: -1900 }
      111: { name: tc7, ppm: -2600 }
  VOP:
    doc: The drive voltage within its range, in steps of 30 mV.
    width: 7
    reset: 0
    source: Section 8.18.9

pages:
  any:
    source: Table 5
    commands:
      nop: 0 0 0 0 0 0 0 0
      default_page:
        row: 0 0 0 0 0 0 0 1
        doc: Returns to the function page.
        sets: { H: 00 }
  function:
    select: { H: 00 }
    source: Table 5
    commands:
      instruction_set: 0 0 0 0 1 0 H1 H0
      function_set:    0 0 1 0 0 PD V 0
      set_y_address:   0 1 0 0 0 Y2 Y1 Y0
      set_x_address:   1 X6 X5 X4 X3 X2 X1 X0
  display:
    select: { H: 01 }
    source: Table 5
    commands:
      multiplex_rate:  0 0 0 0 0 1 M1 M0
      display_control: 0 0 0 0 1 D IM E
      bias_system:     0 0 0 1 0 BS2 BS1 BS0
  hv_gen:
    select: { H: 10 }
    source: Table 5
    commands:
      hv_gen_control:       0 0 0 0 0 1 PRS HVE
      hv_gen_configuration: 0 0 0 0 1 0 S1 S0
      temperature_control:  0 0 1 0 0 TC2 TC1 TC0
      set_vop:              1 VOP6 VOP5 VOP4 VOP3 VOP2 VOP1 VOP0
    reserved:
      test_modes: 0 1 x x x x x x

timing: { reset_pulse: 300 ns, source: Section 13 }

buses:
  i2c:
    addresses: { 0x3C: sa0_low, 0x3D: sa0_high }
    max_khz: 400
    source: Sections 9.2 and 13

pixels:
  columns: 128
  rows: 33
  column: X
  bank: Y
  wrap: next_bank
  vertical: { V: 1 }
  icons: { bank: 5, bit: 4, output: 33 }
  source: Section 8.17

glass:
  blank:
    powered down: PD == 1
    display blank: D == 0 && E == 0
  pump_on: HVE == 1
  all_on: D == 0 && E == 1
  inverse: E == 1
  icons_only: IM == 1
  lines: M.rows - 1
  source: Tables 6 to 8

voltage:
  millivolts: PRS.millivolts + 30 * VOP
  set_by: [PRS, VOP]
  drift: nominal * TC.ppm / 1000 * (celsius - 27) / 1000
  min: if(IM == 1, 3000, 4000)
  max: 9000
  celsius: -40..=85
  source: Section 8.18.9, Table 4 and section 12

driver:
  defaults: { PD: 0, D: 1, M: rows34, BS: one_seventh, S: x5, TC: tc2, PRS: high, HVE: 1, VOP: 32 }
  inverse: E
  external_supply: { HVE: 0 }
  source: Tables 2 and 9

sequences:
  sleep: { steps: [function_set PD=1], source: Section 8.18.2.1 }
  wake: { steps: [function_set], source: Section 8.18.2.1 }

panels:
  tic32:
    doc: The TIC32 module, 128 × 32.
    set: { S: x4, TC: tc0, PRS: low, VOP: 68 }
    area: [0, 0, 128, 32]
    source: Application note ANG-002, listing 1

examples:
  programming:
    source: Table 9
    steps:
      - 01: default_page
      - 22: function_set PD=0 V=0
        erratum: step_5
      - 09: instruction_set H=01
      - 0C: display_control D=1 IM=0 E=0
      - 05: multiplex_rate M=01
      - 01: default_page
      - 0A: instruction_set H=10
      - 0B: hv_gen_configuration S=11
      - 22: temperature_control TC=010
      - 07: hv_gen_control PRS=1 HVE=1
      - A0: set_vop VOP=0100000
      - millivolts: 7710
      - data: 1F 05 07 00 1F 04 1F
      - 01: default_page
      - 09: instruction_set H=01
      - skip: 01
        erratum: step_38
      - 0D: display_control D=1 IM=0 E=1
      - insert: default_page
        erratum: step_38
      - 80: set_x_address X=0
      - data: 00

errata:
  icon_bank:
    printed: Bank 6 holds the icons
    used: Bank 5
    why: Table 1 and section 8.17 count the six banks from 0.
    source: Section 8.5
  step_5:
    printed: V = 1
    used: V = 0
    why: The data that follows spells PH only with horizontal addressing.
    source: Table 9, step 5
  step_21:
    printed: HVE = 1, described as switching the multiplier off
    used: HVE = 1 switches it on
    why: Table 6 and section 8.18.1 agree on that.
    source: Table 9, step 21
  step_38:
    printed: A return to the function page before the display control of step 40
    used: The same return after step 40
    why: The byte 0D is undefined on the function page, and step 42 needs that page.
    source: Table 9, step 38

assumptions:
  tolerance:
    assumed: Voltages are nominal, and the coefficients hold from -40 to 85 °C. A part is within 3.9 %.
    why: The coefficients are given for -20 to 70 °C only, and software cannot know the tolerance. Leave a margin.
    source: Section 12
  rows_at_low_rates:
    assumed: At 1:17 and 1:26, the first 16 or 25 rows show, and the icon row.
    why: The text does not say which rows are driven, and 1:34 is 33 rows and the icons.
    source: Table 8
  icon_bank:
    assumed: In bank 5, X steps and wraps without leaving the bank.
    why: The text says only that the addressing mode does not affect this bank.
    source: Section 8.17
  top_pixel:
    assumed: DB0 is the top pixel of a byte.
    why: Bank 4 stores its one row in DB0, and the letters of Table 9 are upright that way.
    source: Section 8.17
