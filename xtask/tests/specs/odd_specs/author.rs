//! Writes specs whose structure is sound, whose shapes vary, and whose names and text are odd.

use fastrand::Rng;

use super::words;

pub struct Author<'a> {
    rng: Rng,
    /// Names that `check` has refused. A plain one takes their place.
    dropped: &'a [&'static str],
    names_drawn: usize,
    fields: Vec<String>,
    commands: Vec<String>,
    steps: Vec<String>,
    /// The symbols of the registers that formulas can use.
    registers: Vec<String>,
}

impl<'a> Author<'a> {
    pub fn new(seed: u64, dropped: &'a [&'static str]) -> Self {
        let (fields, commands, steps, registers) = Default::default();
        Self {
            rng: Rng::with_seed(seed),
            dropped,
            names_drawn: 0,
            fields,
            commands,
            steps,
            registers,
        }
    }

    pub fn spec(mut self) -> String {
        let (chip, summary, datasheet) = (self.name(), self.prose(), self.prose());
        // Its first byte is 0x00, so recovery after a broken transfer has a harmless one.
        self.command(&[], "");
        for _ in 0..self.rng.usize(0..=2) {
            self.settings();
            self.settings();
        }
        for shape in [Self::split, Self::indexed, Self::arguments, Self::switch] {
            if self.rng.bool() {
                shape(&mut self);
            }
        }
        let sections = if self.rng.u8(0..4) == 0 { String::new() } else { self.sections() };
        let pages = if self.rng.bool() { self.pages() } else { String::new() };
        let (page, example, source) = (self.name(), self.name(), self.prose());
        let [fields, commands, steps] =
            [self.fields, self.commands, self.steps].map(|lines| lines.join("\n"));
        format!(
            "format: 1\nchip: {chip}\nsummary: {summary}\ndatasheet: {datasheet}\n\
             fields:\n{fields}\n\
             pages:\n  {page}:\n    source: {source}\n    commands:\n{commands}\n{pages}\n\
             examples:\n  {example}:\n    source: {source}\n    steps:\n{steps}\n\
             {sections}\n"
        )
    }

    fn name(&mut self) -> String {
        self.names_drawn += 1;
        let name = self.rng.choice(words::names().collect::<Vec<_>>()).unwrap();
        if self.dropped.contains(&name) {
            format!("plain{}", self.names_drawn)
        } else {
            name.into()
        }
    }

    fn prose(&mut self) -> String {
        let pieces = (0..self.rng.usize(1..8)).map(|_| self.rng.choice(words::PROSE).unwrap());
        format!("'{}'", pieces.collect::<Vec<_>>().join(" ").replace('\'', "''"))
    }

    /// Declares a field, and returns its symbol and its bits, highest first.
    fn field(&mut self, width: u8, keys: &str) -> (String, Vec<String>) {
        let symbol = format!("F{}_", self.fields.len());
        let (name, doc, source) = (self.name(), self.prose(), self.prose());
        self.fields.push(format!(
            "  {symbol}: {{ name: {name}, width: {width}, {keys}\n    doc: {doc}, source: {source} }}"
        ));
        let bit = |bit| if width == 1 { symbol.clone() } else { format!("{symbol}{bit}") };
        let bits = (0..width).rev().map(bit).collect();
        (symbol, bits)
    }

    /// A field of any kind for which 0 is legal.
    fn any_field(&mut self, keys: &str) -> (String, Vec<String>) {
        let (width, kind) = match self.rng.u8(0..6) {
            0 => (1, String::new()),
            1 => (self.rng.u8(2..=8), String::new()),
            2 => (self.rng.u8(1..=8), "signed: true,".into()),
            3 => (4, "signed: true, range: -6..=3, step: 3,".into()),
            4 => (3, "range: 0..=0,".into()),
            _ => (2, self.values()),
        };
        self.field(width, &format!("{kind} {keys}"))
    }

    fn values(&mut self) -> String {
        let column = self.name();
        let value = |code| {
            let (name, number, doc) = (self.name(), self.rng.i32(-99_999..99_999), self.prose());
            format!("\n      0x{code}: {{ name: {name}, {column}: {number}, doc: {doc} }},")
        };
        format!("values: {{{} other: reserved }},", [0, 1, 3].map(value).concat())
    }

    /// Adds a command with an opcode of its own, then `bits`. Returns its name and opcode.
    fn command(&mut self, bits: &[String], keys: &str) -> (String, usize) {
        let (name, doc, opcode) = (self.name(), self.prose(), self.commands.len());
        let mut row: Vec<_> = format!("{opcode:08b}").chars().map(String::from).collect();
        row.extend_from_slice(bits);
        row.resize_with(row.len().next_multiple_of(8), || {
            self.rng.choice(["0", "x"]).unwrap().into()
        });
        self.commands
            .push(format!("      {name}: {{ row: {}, {keys} doc: {doc} }}", row.join(" ")));
        if bits.is_empty() {
            self.steps.push(format!("      - {opcode:02X}: {name}"));
        }
        (name, opcode)
    }

    /// One command with up to three registers, whose bits may lie anywhere.
    fn settings(&mut self) {
        let fields: Vec<_> =
            (0..self.rng.usize(1..=3)).map(|_| self.any_field("reset: 0,")).collect();
        let (symbols, bits): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
        let mut bits = bits.concat();
        if self.rng.bool() {
            self.rng.shuffle(&mut bits);
        }
        let (name, opcode) = self.command(&bits, "");
        let values: String = symbols.iter().map(|symbol| format!(" {symbol}=0")).collect();
        let zeros = bits.len().div_ceil(8);
        self.steps.push(format!("      - {opcode:02X} 00*{zeros}: {name}{values}"));
        self.registers.extend(symbols);
    }

    fn split(&mut self) {
        let (width, kind) = if self.rng.bool() { (2, self.values()) } else { (6, String::new()) };
        let (symbol, bits) = self.field(width, &format!("{kind} reset: 0, split: true,"));
        for part in bits.chunks(bits.len().div_ceil(3)) {
            self.command(part, "");
        }
        self.registers.push(symbol);
    }

    fn indexed(&mut self) {
        let (index, bits) = self.field(2, "reset: 0,");
        self.command(&bits, "");
        let (_, bits) = self.any_field(&format!("reset: 0, indexed_by: {index},"));
        self.command(&bits, "");
    }

    /// A command whose fields are not stored, though it copies one to a register.
    fn arguments(&mut self) {
        let (copied, bits) = self.field(2, "");
        let (register, own_bits) = self.field(2, "reset: 0,");
        let (_, others) = self.any_field("");
        self.command(&own_bits, "");
        self.command(&[bits, others].concat(), &format!("sets: {{ {register}: {copied} }},"));
    }

    /// A register that no row carries, with one command for each value.
    fn switch(&mut self) {
        let (symbol, _) = self.field(1, "reset: 0,");
        for value in 0..2 {
            self.command(&[], &format!("sets: {{ {symbol}: {value} }}, time: 2 ms,"));
        }
    }

    fn pages(&mut self) -> String {
        let (symbol, _) = self.field(1, "reset: 0,");
        let select = self.name();
        self.commands.push(format!("      {select}: 1 0 0 0 0 0 0 {symbol}"));
        let page = |code| {
            let (name, command, source) = (self.name(), self.name(), self.prose());
            format!(
                "  {name}:\n    select: {{ {symbol}: {code} }}\n    source: {source}\n    \
                 commands: {{ {command}: 1 1 x 0 x 0 0 0 }}\n    \
                 reserved: {{ {source}: 1 1 x x x x x 1 | 0 x x x x x x x }}\n"
            )
        };
        [0, 1].map(page).concat()
    }

    /// A formula that cannot overflow or divide by zero.
    fn formula(&mut self, depth: u8) -> String {
        if depth == 0 {
            let number = self.rng.i32(-9..99).to_string();
            return self
                .rng
                .choice(self.registers.iter().chain([&number]).collect::<Vec<_>>())
                .unwrap()
                .clone();
        }
        let (a, b) = (self.formula(depth - 1), self.formula(0));
        let forms = [
            format!("-({a}) - -{b}"),
            format!("{b} - ({a}) * 2"),
            format!("({a}) / max({b}, 1) % 7"),
            format!("-clamp({a}, 0, {b})"),
            format!("if({a} < 0 - {b} || (1 <= 2 && 0 != {b}), {b}, 1) + 1"),
            format!("min(({a}), {b})"),
        ];
        self.rng.choice(forms).unwrap()
    }

    /// A table, formulas, a sensor and a voltage, and for most chips what the driver needs.
    fn sections(&mut self) -> String {
        let [key, dial, column, bank] = [1, 3, 4, 1].map(|width| {
            let (symbol, bits) = self.field(width, "reset: 0,");
            self.command(&bits, "");
            symbol
        });
        let opcode = format!("{:08b}", self.commands.len()).replace('0', "0 ").replace('1', "1 ");
        self.commands.push(format!("      doze: {opcode}"));
        let (reading, mut reply) = self.any_field("reads_as: busy,");
        reply.resize(8, "x".into());
        let (reply, formula, drift) = (reply.join(" "), self.formula(2), self.formula(1));
        let [table, wide_table, named, address, panel] = [(); 5].map(|()| self.name());
        let (text, source) = (self.prose(), self.prose());
        let pixels = format!(
            "pixels:
  {{ columns: 9, rows: 9, column: {column}, bank: {bank}, wrap: stop, source: {source} }}"
        );
        let pixels = if self.rng.u8(0..4) == 0 { "" } else { &pixels };
        format!(
            "
tables:
  {table}: {{ keys: {key}, entries: {{ 0: -5, 1: 70000 }}, doc: {text}, source: {source} }}
  {wide_table}:
    keys: [{key}, {bank}]
    columns: [{text}, b]
    entries: {{ 0 0: 1 2, 0 1: none, 1 0: 3 4, 1 1: 5 6 }}
    source: {source}
formulas:
  {named}: {table} / 1000 + ({formula}) % 100
rules: {{ a: {{ holds: {dial} < 7, doc: {text}, source: {source} }} }}
buses: {{ i2c: {{ addresses: {{ 0x3C: {address} }}, max_khz: 400, source: {source} }} }}
reads: {{ status: {{ row: {reply}, buses: i2c, source: {source} }} }}
sensor: {{ field: {reading}, millicelsius: reading * 500, source: {source} }}
voltage:
  millivolts: {named} + 3000 + {dial}
  set_by: {dial}
  drift: ({drift}) % 9
  min: 0
  max: 9000
  celsius: -128..=127
  source: {source}
glass: {{ blank: {{ {text}: {key} == 1 }}, source: {source} }}
sequences: {{ sleep: {{ steps: [doze], source: {source} }} }}
panels:
  {panel}: {{ doc: {text}, source: {source} }}
{pixels}"
        )
    }
}
