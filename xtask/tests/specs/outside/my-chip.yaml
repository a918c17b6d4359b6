# A made-up relative of the PCF8531: narrower, at another address, and with one opcode moved.
format: 1
extends: pcf8531
chip: MyChip

remove: [buses.i2c.addresses, panels]

buses:
  i2c:
    addresses: { 0x20: only }

pages:
  function:
    commands:
      set_y_address: 0 1 1 0 0 Y2 Y1 Y0

pixels:
  columns: 96
