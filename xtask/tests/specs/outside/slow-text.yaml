# A made-up relative of the PCF2113, whose way home is as slow as an HD44780's.
format: 1
extends: pcf2113
chip: SlowText

pages:
  basic:
    commands:
      return_home: { time: 1520 us }
