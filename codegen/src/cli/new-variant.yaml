format: 1
extends: $PARENT
chip: $CHIP
summary: What sets this chip apart
datasheet: Maker, part number, edition

# State only what differs. Maps merge with the parent's key by key; lists and values replace
# the parent's. To drop something, or to replace a map whole, remove it first:
#
# remove:
#   - pages.main.commands.some_command
#   - fields.BS.values
#
# fields:
#   BS:
#     reset: 011
#     source: Table 2
