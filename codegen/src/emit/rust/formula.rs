//! Formulas as closures over the register image.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::command::bare;
use super::tokens::{camel, decimal, escaped, ident, literal, shouty, snake};
use crate::model::{Definition, Expr, Function, Operator, Variable};

impl Emitter<'_> {
    /// A closure that takes the image, then `variables`.
    pub(super) fn closure(&self, expr: &Expr, variables: &[Variable]) -> TokenStream {
        let image = ident(if expr.fields(self.chip).is_empty() { "_" } else { "r" });
        let (variables, body) = (Self::parameters(expr, variables), self.body(expr));
        quote!(|#image #(, #variables)*| #body)
    }

    pub(super) fn parameters(expr: &Expr, variables: &[Variable]) -> Vec<proc_macro2::Ident> {
        variables.iter().map(|&it| ident(if expr.uses(it) { it.name() } else { "_" })).collect()
    }

    /// A condition, or a constant in its absence.
    pub(super) fn condition_or(&self, condition: Option<&Expr>, absent: bool) -> TokenStream {
        condition.map_or(quote!(|_| #absent), |condition| self.closure(condition, &[]))
    }

    pub(super) fn body(&self, expr: &Expr) -> TokenStream {
        let mut definitions: Vec<&Definition> = Vec::new();
        expr.walk(&mut |node| match node {
            Expr::Named(it) if definitions.iter().all(|other| other.name != it.name) => {
                definitions.push(it)
            }
            _ => {}
        });
        let value = bare(self.expr(expr));
        let lets = definitions.iter().map(|it| {
            let (name, value) = (escaped(&it.name), bare(self.expr(&it.expr)));
            quote!(let #name = #value;)
        });
        if definitions.is_empty() { value } else { quote!({ #(#lets)* #value }) }
    }

    fn typed(&self, field: usize) -> TokenStream {
        let kind = camel(&self.chip.fields[field].name);
        quote!(super::#kind::read(r))
    }

    fn expr(&self, expr: &Expr) -> TokenStream {
        let whole = |expr: &Expr| bare(self.expr(expr));
        match expr {
            Expr::Number(number) => decimal(*number),
            &Expr::Field(field) if self.chip.fields[field].is_signed() => {
                let value = self.typed(field);
                quote!(i32::from(#value.get()))
            }
            &Expr::Field(field) => {
                let place = shouty(&self.chip.fields[field].name);
                quote!(at::#place.int(r))
            }
            &Expr::Column(field, column) => {
                let (value, method) =
                    (self.typed(field), snake(&self.chip.fields[field].columns()[column]));
                quote!(#value.#method())
            }
            &Expr::Table(table) => {
                let table = &self.chip.tables[table];
                let (function, keys) =
                    (snake(&table.name), table.keys.iter().map(|&key| self.typed(key)));
                let entry = quote!(super::tables::#function(#(#keys),*));
                if Self::table_int(table) == "i32" { entry } else { quote!(i32::from(#entry)) }
            }
            Expr::Variable(variable) => literal(variable.name()),
            Expr::Named(definition) => literal(escaped(&definition.name)),
            Expr::Negate(inner) if matches!(**inner, Expr::Binary(..) | Expr::Negate(_)) => {
                let inner = whole(inner);
                quote!(-(#inner))
            }
            Expr::Negate(inner) => {
                let inner = self.expr(inner);
                quote!(-#inner)
            }
            Expr::Binary(operator @ (Operator::Divide | Operator::Remainder), sides)
                if !matches!(sides[1], Expr::Number(_)) =>
            {
                let function = ident(if *operator == Operator::Divide { "div" } else { "rem" });
                let (left, right) = (whole(&sides[0]), whole(&sides[1]));
                quote!(#function(#left, #right))
            }
            Expr::Binary(operator, sides) => {
                let side = |index: usize| match self.expr(&sides[index]) {
                    side if sides[index].needs_parentheses(*operator, index == 1) => {
                        quote!((#side))
                    }
                    side => side,
                };
                let (left, sign, right) = (side(0), literal(operator.symbol()), side(1));
                quote!(#left #sign #right)
            }
            Expr::Call(function, arguments) => {
                match (function, &arguments.iter().map(whole).collect::<Vec<_>>()[..]) {
                    (Function::If, [condition, yes, no]) => {
                        quote!((if #condition { #yes } else { #no }))
                    }
                    (Function::Min, arguments) => quote!(i32::min(#(#arguments),*)),
                    (Function::Max, arguments) => quote!(i32::max(#(#arguments),*)),
                    (_, arguments) => quote!(clamp(#(#arguments),*)),
                }
            }
        }
    }
}
