//! Integer formulas and conditions.

use std::rc::Rc;

use super::{Chip, FieldId, State, TableId};

#[derive(Clone, Debug)]
pub enum Expr {
    Number(i32),
    Field(FieldId),
    /// One of the numbers that a field's values have.
    Column(FieldId, usize),
    /// The entry that the table's own keys select.
    Table(TableId),
    Variable(Variable),
    Named(Rc<Definition>),
    Negate(Box<Expr>),
    Binary(Operator, Box<[Expr; 2]>),
    Call(Function, Vec<Expr>),
}

#[derive(Debug)]
pub struct Definition {
    pub name: String,
    pub expr: Expr,
}

/// An input that only some formulas have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    Nominal,
    Celsius,
    Line,
    Reading,
    Busy,
    Address,
}

impl Variable {
    /// Each variable with its name and its least and greatest value.
    pub const ALL: [(Self, &'static str, i32, i32); 6] = [
        (Self::Nominal, "nominal", 0, 65_535),
        (Self::Celsius, "celsius", -128, 127),
        (Self::Line, "line", 0, 255),
        (Self::Reading, "reading", 0, 255),
        (Self::Busy, "busy", 0, 1),
        (Self::Address, "address", 0, 255),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    AtMost,
    AtLeast,
    Less,
    Greater,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Operator {
    /// Each operator with its symbol and how tightly it binds.
    pub const ALL: [(Self, &'static str, u8); 13] = [
        (Self::Or, "||", 1),
        (Self::And, "&&", 2),
        (Self::Equal, "==", 3),
        (Self::NotEqual, "!=", 3),
        (Self::AtMost, "<=", 3),
        (Self::AtLeast, ">=", 3),
        (Self::Less, "<", 3),
        (Self::Greater, ">", 3),
        (Self::Add, "+", 4),
        (Self::Subtract, "-", 4),
        (Self::Multiply, "*", 5),
        (Self::Divide, "/", 5),
        (Self::Remainder, "%", 5),
    ];

    pub fn symbol(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn precedence(self) -> u8 {
        Self::ALL[self as usize].2
    }

    pub fn takes_conditions(self) -> bool {
        self.precedence() <= 2
    }

    pub fn gives_condition(self) -> bool {
        self.precedence() <= 3
    }

    pub fn apply(self, left: i64, right: i64) -> i64 {
        match self {
            Self::Or => left | right,
            Self::And => left & right,
            Self::Equal => (left == right).into(),
            Self::NotEqual => (left != right).into(),
            Self::AtMost => (left <= right).into(),
            Self::AtLeast => (left >= right).into(),
            Self::Less => (left < right).into(),
            Self::Greater => (left > right).into(),
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left.checked_div(right).unwrap_or(0),
            Self::Remainder => left.checked_rem(right).unwrap_or(0),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Min,
    Max,
    Clamp,
    If,
}

impl Function {
    /// Each function with its name and its number of arguments.
    pub const ALL: [(Self, &'static str, usize); 4] = [
        (Self::Min, "min", 2),
        (Self::Max, "max", 2),
        (Self::Clamp, "clamp", 3),
        (Self::If, "if", 3),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn apply(self, arguments: &[i64]) -> i64 {
        match self {
            Self::Min => arguments[0].min(arguments[1]),
            Self::Max => arguments[0].max(arguments[1]),
            Self::Clamp => arguments[0].max(arguments[1]).min(arguments[2]),
            Self::If => arguments[if arguments[0] != 0 { 1 } else { 2 }],
        }
    }
}

/// Whether `word` is a variable or a function.
pub fn is_built_in(word: &str) -> bool {
    Variable::ALL.iter().any(|it| it.1 == word) || Function::ALL.iter().any(|it| it.1 == word)
}

impl Expr {
    pub fn children(&self) -> &[Self] {
        match self {
            Self::Named(definition) => std::slice::from_ref(&definition.expr),
            Self::Negate(inner) => std::slice::from_ref(inner),
            Self::Binary(_, sides) => &sides[..],
            Self::Call(_, arguments) => arguments,
            _ => &[],
        }
    }

    /// Visits every node, each after its children.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        for child in self.children() {
            child.walk(visit);
        }
        visit(self);
    }

    pub fn fields(&self, chip: &Chip) -> Vec<FieldId> {
        let mut fields = Vec::new();
        self.walk(&mut |expr| match *expr {
            Self::Field(field) | Self::Column(field, _) => fields.push(field),
            Self::Table(table) => fields.extend(&chip.tables[table].keys),
            _ => {}
        });
        fields.sort_unstable();
        fields.dedup();
        fields
    }

    pub fn uses(&self, variable: Variable) -> bool {
        matches!(self, Self::Variable(own) if *own == variable)
            || self.children().iter().any(|child| child.uses(variable))
    }

    /// A condition gives 0 or 1.
    pub fn eval(&self, chip: &Chip, state: &State, inputs: &[(Variable, i64)]) -> i64 {
        let eval = |expr: &Self| expr.eval(chip, state, inputs);
        match self {
            Self::Number(number) => (*number).into(),
            Self::Field(field) => chip.fields[*field].number(state[*field]).into(),
            Self::Column(field, column) => {
                chip.fields[*field].value(state[*field]).map_or(0, |it| it.columns[*column].into())
            }
            Self::Table(table) => {
                let table = &chip.tables[*table];
                let entry =
                    table.index(chip, state).and_then(|index| table.entries[index].as_ref());
                entry.map_or(0, |numbers| numbers[0].into())
            }
            Self::Variable(variable) => {
                inputs.iter().find(|(other, _)| other == variable).map_or(0, |&(_, value)| value)
            }
            Self::Named(definition) => eval(&definition.expr),
            Self::Negate(inner) => -eval(inner),
            Self::Binary(operator, sides) => operator.apply(eval(&sides[0]), eval(&sides[1])),
            Self::Call(function, arguments) => {
                function.apply(&arguments.iter().map(eval).collect::<Vec<_>>())
            }
        }
    }

    /// Whether it needs parentheses as one side of `parent`.
    pub fn needs_parentheses(&self, parent: Operator, on_right: bool) -> bool {
        matches!(self, Self::Binary(own, _) if own.precedence() < parent.precedence() + u8::from(on_right))
    }

    /// The formula in one spelling.
    pub fn show(&self, chip: &Chip) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Field(field) => chip.fields[*field].symbol.clone(),
            Self::Column(field, column) => {
                format!("{}.{}", chip.fields[*field].symbol, chip.fields[*field].columns()[*column])
            }
            Self::Table(table) => chip.tables[*table].name.to_string(),
            Self::Variable(variable) => variable.name().to_owned(),
            Self::Named(definition) => definition.name.clone(),
            Self::Negate(inner) if matches!(**inner, Self::Binary(..)) => {
                format!("-({})", inner.show(chip))
            }
            Self::Negate(inner) => format!("-{}", inner.show(chip)),
            Self::Binary(operator, sides) => {
                let side = |index: usize| match sides[index].show(chip) {
                    text if sides[index].needs_parentheses(*operator, index == 1) => {
                        format!("({text})")
                    }
                    text => text,
                };
                format!("{} {} {}", side(0), operator.symbol(), side(1))
            }
            Self::Call(function, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(|it| it.show(chip)).collect();
                format!("{}({})", function.name(), arguments.join(", "))
            }
        }
    }
}
