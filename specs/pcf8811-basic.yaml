# yaml-language-server: $schema=../docs/spec.schema.json
format: 1
extends: pcf8811
chip: PCF8811 basic
summary: 80 × 128 pixel matrix driver, with the basic command set (EXT low)

remove:
  # Table 11, note 4: only in the extended command set.
  - fields.IC
  - fields.V
  - fields.DOR
  - fields.BRS
  - fields.FR
  - fields.MP
  - fields.EC
  - fields.S.values
  - pages.main.commands.icon_row
  - pages.main.commands.addressing_mode
  - pages.main.commands.data_order
  - pages.main.commands.bottom_row_swap
  - pages.main.commands.frame_rate
  - pages.main.commands.temperature_coefficient
  - pages.main.commands.manual_p
  - pages.main.commands.oscillator_selection
  - pixels.vertical
  - pixels.icons
  - glass.reverse_bits
  - tables.bias_variables_with_icons
  - rules
  - driver.fixed
  # Sections 10.1.2 and 10.2.2.
  - reads.serial_status

fields:
  VPR:
    doc: The row of the ROM table that gives the drive voltage.
    width: 6
    source: Table 18
  VOFF:
    doc: The column of the ROM table that gives the drive voltage.
    width: 3
    reset: 000
    source: Table 18
  S:
    width: 2
    reset: 00
    source: Tables 12 and 17
    values: { 00: x4, 01: x5, 10: x6, 11: x7 }
  BS:
    name: bias
    doc: Has no function. It is accepted for the sake of other drivers' software.
    width: 3
    source: Table 11, note 10
  TC:
    doc: >-
      The coefficient that one-time memory holds. No command sets it: choosing it only tells the
      voltage guard, which otherwise assumes the steepest.
    reset: 000
    strapped: true
    source: Section 18.1.2 and Table 31

pages:
  main:
    commands:
      set_vop:        1 0 0 0 0 0 0 1 | x x VPR5 VPR4 VPR3 VPR2 VPR1 VPR0
      set_vop_offset: 0 0 1 0 0 VOFF2 VOFF1 VOFF0
      hv_gen_stages:  0 1 1 0 0 1 S1 S0
      bias_system:    0 1 0 1 0 BS2 BS1 BS0

formulas:
  rows: { is: 80 }

pixels: { wrap: same_bank, source: Section 8.1.1 }

voltage:
  millivolts: 3000 + 30 * rom_vop
  set_by: [VOFF, VPR]
  order: [set_vop, set_vop_offset, nop]
  source: Equations 4 and 6, Table 11 (note 8), Tables 28 and 31

otp:
  defaults: { MMTC: TC }

driver:
  defaults: { VOFF: 010, VPR: 15, TC: tc7 }

examples:
  six_volts:
    steps:
      - 81 0F: set_vop VPR=15
      - 22: set_vop_offset VOFF=010
      - millivolts: 6000

errata:
  rom_overflow:
    printed: V_OP = 256 in 139 entries, and more than 9 V in 223
    used: The entries as printed. Nothing that takes a voltage chooses one.
    why: 256 does not fit in eight bits, and all of them are over the limit.
    source: Table 29
  rom_voltage:
    printed: 6.66 V for V_OP = 120, at V_OFF = 010 and V_PR = 31
    used: V_OP = 120, which is 6.60 V
    why: Equation 4 gives 6.60 V.
    source: Table 29
  rom_repeats:
    printed: At V_OFF = 001, V_PR = 19 and 58 repeat the entry before them
    used: The entries as printed
    why: Their voltages repeat too, so the ROM may really hold them.
    source: Table 29
  rom_columns:
    printed: A ninth column in the last six rows
    used: The first eight columns
    why: V_OFF has eight values.
    source: Table 29

assumptions:
  unknown_coefficient:
    assumed: The voltage guard counts the steepest coefficient, unless the user declares another.
    why: It is in one-time memory, which cannot be read back.
    source: Section 18.1.2
  voltage_takes_effect:
    assumed: Each of V_PR and V_OFF may take effect as soon as it arrives.
    why: The text demands an order and a further command, but does not say what holds in between.
    source: Table 11, note 8

tables:
  rom_vop:
    doc: The V_OP that the ROM gives. The drive voltage is 3 V and 30 mV for each step.
    source: Table 29
    keys: [VOFF, VPR]
    entries:
      000 0: 13
      000 1: 14
      000 2: 15
      000 3: 15
      000 4: 16
      000 5: 17
      000 6: 18
      000 7: 19
      000 8: 19
      000 9: 20
      000 10: 21
      000 11: 22
      000 12: 22
      000 13: 23
      000 14: 24
      000 15: 25
      000 16: 25
      000 17: 26
      000 18: 27
      000 19: 28
      000 20: 29
      000 21: 29
      000 22: 30
      000 23: 31
      000 24: 32
      000 25: 32
      000 26: 33
      000 27: 34
      000 28: 35
      000 29: 35
      000 30: 36
      000 31: 37
      000 32: 38
      000 33: 39
      000 34: 39
      000 35: 40
      000 36: 41
      000 37: 42
      000 38: 42
      000 39: 43
      000 40: 44
      000 41: 45
      000 42: 45
      000 43: 46
      000 44: 47
      000 45: 48
      000 46: 48
      000 47: 49
      000 48: 50
      000 49: 51
      000 50: 52
      000 51: 52
      000 52: 53
      000 53: 54
      000 54: 55
      000 55: 55
      000 56: 56
      000 57: 57
      000 58: 58
      000 59: 58
      000 60: 59
      000 61: 60
      000 62: 61
      000 63: 62
      001 0: 48
      001 1: 49
      001 2: 50
      001 3: 51
      001 4: 52
      001 5: 53
      001 6: 54
      001 7: 55
      001 8: 56
      001 9: 57
      001 10: 58
      001 11: 59
      001 12: 60
      001 13: 61
      001 14: 62
      001 15: 63
      001 16: 64
      001 17: 65
      001 18: 66
      001 19: 66
      001 20: 68
      001 21: 69
      001 22: 70
      001 23: 71
      001 24: 72
      001 25: 73
      001 26: 74
      001 27: 75
      001 28: 76
      001 29: 77
      001 30: 78
      001 31: 79
      001 32: 80
      001 33: 81
      001 34: 82
      001 35: 83
      001 36: 84
      001 37: 85
      001 38: 86
      001 39: 87
      001 40: 88
      001 41: 89
      001 42: 90
      001 43: 91
      001 44: 92
      001 45: 93
      001 46: 94
      001 47: 95
      001 48: 96
      001 49: 97
      001 50: 98
      001 51: 99
      001 52: 100
      001 53: 101
      001 54: 102
      001 55: 103
      001 56: 104
      001 57: 105
      001 58: 105
      001 59: 107
      001 60: 108
      001 61: 109
      001 62: 110
      001 63: 111
      010 0: 82
      010 1: 83
      010 2: 84
      010 3: 86
      010 4: 87
      010 5: 88
      010 6: 89
      010 7: 90
      010 8: 92
      010 9: 93
      010 10: 94
      010 11: 95
      010 12: 97
      010 13: 98
      010 14: 99
      010 15: 100
      010 16: 102
      010 17: 103
      010 18: 104
      010 19: 105
      010 20: 106
      010 21: 108
      010 22: 109
      010 23: 110
      010 24: 111
      010 25: 113
      010 26: 114
      010 27: 115
      010 28: 116
      010 29: 118
      010 30: 119
      010 31: 120
      010 32: 121
      010 33: 123
      010 34: 124
      010 35: 125
      010 36: 126
      010 37: 127
      010 38: 129
      010 39: 130
      010 40: 131
      010 41: 132
      010 42: 134
      010 43: 135
      010 44: 136
      010 45: 137
      010 46: 139
      010 47: 140
      010 48: 141
      010 49: 142
      010 50: 143
      010 51: 145
      010 52: 146
      010 53: 147
      010 54: 148
      010 55: 150
      010 56: 151
      010 57: 152
      010 58: 153
      010 59: 155
      010 60: 156
      010 61: 157
      010 62: 158
      010 63: 160
      011 0: 116
      011 1: 118
      011 2: 119
      011 3: 121
      011 4: 122
      011 5: 123
      011 6: 125
      011 7: 126
      011 8: 128
      011 9: 129
      011 10: 131
      011 11: 132
      011 12: 134
      011 13: 135
      011 14: 137
      011 15: 138
      011 16: 140
      011 17: 141
      011 18: 143
      011 19: 144
      011 20: 145
      011 21: 147
      011 22: 148
      011 23: 150
      011 24: 151
      011 25: 153
      011 26: 154
      011 27: 156
      011 28: 157
      011 29: 159
      011 30: 160
      011 31: 162
      011 32: 163
      011 33: 165
      011 34: 166
      011 35: 167
      011 36: 169
      011 37: 170
      011 38: 172
      011 39: 173
      011 40: 175
      011 41: 176
      011 42: 178
      011 43: 179
      011 44: 181
      011 45: 182
      011 46: 184
      011 47: 185
      011 48: 187
      011 49: 188
      011 50: 189
      011 51: 191
      011 52: 192
      011 53: 194
      011 54: 195
      011 55: 197
      011 56: 198
      011 57: 200
      011 58: 201
      011 59: 203
      011 60: 204
      011 61: 206
      011 62: 207
      011 63: 209
      100 0: 150
      100 1: 152
      100 2: 154
      100 3: 156
      100 4: 157
      100 5: 159
      100 6: 161
      100 7: 162
      100 8: 164
      100 9: 166
      100 10: 167
      100 11: 169
      100 12: 171
      100 13: 173
      100 14: 174
      100 15: 176
      100 16: 178
      100 17: 179
      100 18: 181
      100 19: 183
      100 20: 184
      100 21: 186
      100 22: 188
      100 23: 190
      100 24: 191
      100 25: 193
      100 26: 195
      100 27: 196
      100 28: 198
      100 29: 200
      100 30: 201
      100 31: 203
      100 32: 205
      100 33: 207
      100 34: 208
      100 35: 210
      100 36: 212
      100 37: 213
      100 38: 215
      100 39: 217
      100 40: 218
      100 41: 220
      100 42: 222
      100 43: 224
      100 44: 225
      100 45: 227
      100 46: 229
      100 47: 230
      100 48: 232
      100 49: 234
      100 50: 235
      100 51: 237
      100 52: 239
      100 53: 241
      100 54: 242
      100 55: 244
      100 56: 246
      100 57: 247
      100 58: 249
      100 59: 251
      100 60: 252
      100 61: 254
      100 62: 256
      100 63: 256
      101 0: 185
      101 1: 187
      101 2: 189
      101 3: 191
      101 4: 192
      101 5: 194
      101 6: 196
      101 7: 198
      101 8: 200
      101 9: 202
      101 10: 204
      101 11: 206
      101 12: 208
      101 13: 210
      101 14: 212
      101 15: 214
      101 16: 216
      101 17: 218
      101 18: 220
      101 19: 221
      101 20: 223
      101 21: 225
      101 22: 227
      101 23: 229
      101 24: 231
      101 25: 233
      101 26: 235
      101 27: 237
      101 28: 239
      101 29: 241
      101 30: 243
      101 31: 245
      101 32: 247
      101 33: 249
      101 34: 250
      101 35: 252
      101 36: 254
      101 37: 256
      101 38: 256
      101 39: 256
      101 40: 256
      101 41: 256
      101 42: 256
      101 43: 256
      101 44: 256
      101 45: 256
      101 46: 256
      101 47: 256
      101 48: 256
      101 49: 256
      101 50: 256
      101 51: 256
      101 52: 256
      101 53: 256
      101 54: 256
      101 55: 256
      101 56: 256
      101 57: 256
      101 58: 256
      101 59: 256
      101 60: 256
      101 61: 256
      101 62: 256
      101 63: 256
      110 0: 219
      110 1: 221
      110 2: 223
      110 3: 226
      110 4: 228
      110 5: 230
      110 6: 232
      110 7: 234
      110 8: 236
      110 9: 239
      110 10: 241
      110 11: 243
      110 12: 245
      110 13: 247
      110 14: 249
      110 15: 252
      110 16: 254
      110 17: 256
      110 18: 256
      110 19: 256
      110 20: 256
      110 21: 256
      110 22: 256
      110 23: 256
      110 24: 256
      110 25: 256
      110 26: 256
      110 27: 256
      110 28: 256
      110 29: 256
      110 30: 256
      110 31: 256
      110 32: 256
      110 33: 256
      110 34: 256
      110 35: 256
      110 36: 256
      110 37: 256
      110 38: 256
      110 39: 256
      110 40: 256
      110 41: 256
      110 42: 256
      110 43: 256
      110 44: 256
      110 45: 256
      110 46: 256
      110 47: 256
      110 48: 256
      110 49: 256
      110 50: 256
      110 51: 256
      110 52: 256
      110 53: 256
      110 54: 256
      110 55: 256
      110 56: 256
      110 57: 256
      110 58: 256
      110 59: 256
      110 60: 256
      110 61: 256
      110 62: 256
      110 63: 256
      111 0: 253
      111 1: 256
      111 2: 256
      111 3: 256
      111 4: 256
      111 5: 256
      111 6: 256
      111 7: 256
      111 8: 256
      111 9: 256
      111 10: 256
      111 11: 256
      111 12: 256
      111 13: 256
      111 14: 256
      111 15: 256
      111 16: 256
      111 17: 256
      111 18: 256
      111 19: 256
      111 20: 256
      111 21: 256
      111 22: 256
      111 23: 256
      111 24: 256
      111 25: 256
      111 26: 256
      111 27: 256
      111 28: 256
      111 29: 256
      111 30: 256
      111 31: 256
      111 32: 256
      111 33: 256
      111 34: 256
      111 35: 256
      111 36: 256
      111 37: 256
      111 38: 256
      111 39: 256
      111 40: 256
      111 41: 256
      111 42: 256
      111 43: 256
      111 44: 256
      111 45: 256
      111 46: 256
      111 47: 256
      111 48: 256
      111 49: 256
      111 50: 256
      111 51: 256
      111 52: 256
      111 53: 256
      111 54: 256
      111 55: 256
      111 56: 256
      111 57: 256
      111 58: 256
      111 59: 256
      111 60: 256
      111 61: 256
      111 62: 256
      111 63: 256
