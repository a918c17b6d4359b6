//! The `Chip` impl: decoding, and what each command does.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::command::{bare, shifted};
use super::model::{page, span};
use super::tokens::{Item, binary, camel, decimal, hex, ident, literal};
use crate::derive::Owner;
use crate::model::{Command, CommandId, Effect, Operand, PageId, Row, SetTo};

fn byte_name(index: usize) -> proc_macro2::Ident {
    ident(&format!("b{index}"))
}

impl Emitter<'_> {
    pub(super) fn model_imports(&self) -> Vec<Item> {
        let support = self.support();
        let imports = quote! {
            // Which of these a chip needs depends on its spec.
            #![allow(unused_imports, unreachable_patterns, unreachable_code, clippy::all)]
            use super::{Command, Page};
            use #support::model::*;
            use #support::{Chip, DecodeError, Encoded, Millicelsius, Register, Setting, capability};
        };
        vec![Item::Code(imports)]
    }

    pub(super) fn chip_impl(&self) -> Vec<Item> {
        let (chip, image) = (self.chip, &self.derived.image);
        let reset = image.bytes(&chip.reset_state(), &[]);
        let defaults = image.bytes(&self.derived.owners.defaults, &chip.driver.indexed_defaults);
        let [reset, defaults] =
            [reset, defaults].map(|bytes| bytes.into_iter().map(hex).collect::<Vec<_>>());
        let (marker, id, size) = (self.marker(), self.id, literal(reset.len()));
        let only_page = camel(&chip.pages[0].name);
        let current_page = match chip.page_field {
            Some(_) => quote!(
                fn current_page(image: &[u8]) -> Page {
                    Page::read(image)
                }
            ),
            None => quote!(fn current_page(_: &[u8]) -> Page { Page::#only_page }),
        };
        let head = quote! {
            const ID: &'static str = #id;
            type Command = Command;
            type Page = Page;
            type Image = [u8; #size];
            const RESET: Self::Image = [#(#reset),*];
            const DEFAULTS: Self::Image = [#(#defaults),*];
            const MODEL: Model = MODEL;
        };
        let encode = quote!(
            #[inline]
            fn encode(command: Command) -> Encoded {
                command.encode()
            }
        );
        let page = quote!(
            fn page(command: Command) -> Option<Page> {
                command.page()
            }
        );
        let members = [
            head,
            encode,
            page,
            current_page,
            self.length(),
            self.decode(),
            self.apply(),
            self.facts(),
            self.describe(),
        ];
        let mut items =
            vec![Item::Module(quote!(impl Chip for #marker), members.map(Item::Code).into())];
        items.extend(self.model().into_iter().map(Item::Code));
        items
    }

    fn page_pattern(&self, page: Option<PageId>) -> TokenStream {
        page.map(|page| camel(&self.chip.pages[page].name))
            .map_or(quote!(_), |name| quote!(Page::#name))
    }

    /// Every row, with its page and its command unless it is reserved.
    fn rows(&self) -> impl Iterator<Item = (Option<PageId>, &Row, Option<&Command>)> {
        let commands = self
            .chip
            .commands
            .iter()
            .flat_map(|it| it.rows.iter().map(move |row| (it.page, row, Some(it))));
        commands.chain(self.chip.reserved.iter().map(|it| (it.page, &it.row, None)))
    }

    /// A pattern for one byte, and the guard that it needs. `used` says whether the arm reads it.
    fn byte_pattern(
        index: usize,
        (mask, bits): (u8, u8),
        used: bool,
    ) -> (TokenStream, Option<TokenStream>) {
        let (name, low, high) = (byte_name(index), binary(bits), binary(bits | !mask));
        let bound = used.then(|| quote!(#name @));
        match mask {
            0 => (if used { quote!(#name) } else { quote!(_) }, None),
            0xFF => (low, None),
            _ if mask.leading_ones() + mask.trailing_zeros() == 8 => {
                (quote!(#bound #low..=#high), None)
            }
            _ => {
                let mask = binary(mask);
                (quote!(#name), Some(quote!(#name & #mask == #low)))
            }
        }
    }

    fn length(&self) -> TokenStream {
        let arm = |(page, row, _): (Option<PageId>, &Row, _)| {
            let (page, length) = (self.page_pattern(page), literal(row.len()));
            let (opcode, guard) = Self::byte_pattern(0, row.fixed[0], false);
            let guard = guard.map(|guard| quote!(if #guard));
            quote!((#page, #opcode) #guard => #length,)
        };
        let arms: Vec<_> = self.rows().filter(|(_, row, _)| row.len() > 1).map(arm).collect();
        if arms.is_empty() {
            return quote!(
                fn length(_: Page, _: u8) -> usize {
                    1
                }
            );
        }
        quote!(fn length(page: Page, opcode: u8) -> usize { match (page, opcode) { #(#arms)* _ => 1 } })
    }

    fn decode(&self) -> TokenStream {
        let arms = self.rows().map(|(page, row, command)| {
            let carried = row.masks(|bit| matches!(bit, crate::model::Bit::Field(..)));
            let bytes = row
                .fixed
                .iter()
                .enumerate()
                .map(|(index, &fixed)| Self::byte_pattern(index, fixed, carried[index] != 0));
            let (patterns, guards): (Vec<_>, Vec<_>) = bytes.unzip();
            let guards: Vec<_> = guards.into_iter().flatten().collect();
            let guard = (!guards.is_empty()).then(|| quote!(if #(#guards)&&*));
            let value = command.map_or(quote!(return Err(DecodeError::Reserved)), |command| {
                let variant = self.variant(command, |operand| self.extract(operand));
                quote!(Command::#variant)
            });
            let page = self.page_pattern(page);
            quote!((#page, &[#(#patterns),*]) #guard => #value,)
        });
        quote! {
            fn decode(page: Page, bytes: &[u8]) -> Result<Command, DecodeError> {
                let command = match (page, bytes) {
                    #(#arms)*
                    (_, [_]) => return Err(DecodeError::Undefined),
                    _ => return Err(DecodeError::OutOfRange),
                };
                Ok(command)
            }
        }
    }

    fn extract(&self, operand: &Operand) -> TokenStream {
        let terms = operand.runs.iter().map(|run| {
            let (byte, mask) = (byte_name(run.byte), binary(run.mask));
            shifted(
                if run.mask == 0xFF { quote!(#byte) } else { quote!((#byte & #mask)) },
                -run.shift,
            )
        });
        let bits = bare(quote!(#(#terms)|*));
        quote!(field(#bits)?)
    }

    fn apply(&self) -> TokenStream {
        let mut arms: Vec<_> =
            self.chip.commands.iter().filter_map(|command| self.apply_arm(command)).collect();
        if arms.is_empty() {
            return quote!(
                fn apply(_: Command, _: &mut [u8]) {}
            );
        }
        if arms.len() < self.chip.commands.len() {
            arms.push(quote!(_ => {}));
        }
        quote!(fn apply(command: Command, image: &mut [u8]) { match command { #(#arms)* } })
    }

    fn apply_arm(&self, command: &Command) -> Option<TokenStream> {
        let stored =
            command.operands.iter().filter(|operand| self.chip.fields[operand.field].is_register());
        let stores = stored.map(|operand| {
            let (value, places) = (self.binding(operand), self.place_of(operand.field));
            match self.chip.fields[operand.field].indexed_by.map(|index| self.place_of(index)) {
                Some(index) => {
                    quote!(nth(&#places, #index.get(image).into()).put(#value.bits(), image))
                }
                None => quote!(#value.write(image)),
            }
        });
        let sets = command.sets.iter().map(|&(field, to)| {
            let value = match to {
                SetTo::Value(code) => literal(code),
                SetTo::Field(from) => literal(format_args!(
                    "{}.bits()",
                    super::tokens::snake(&self.chip.fields[from].name)
                )),
            };
            let place = self.place_of(field);
            quote!(#place.put(#value, image))
        });
        let statements: Vec<_> = stores.chain(sets).collect();
        let used = |operand: &Operand| {
            self.chip.fields[operand.field].is_register()
                || command.sets.iter().any(|it| it.1 == SetTo::Field(operand.field))
        };
        let pattern = self.pattern_of(command, used);
        match &statements[..] {
            [] => None,
            [statement] => Some(quote!(Command::#pattern => #statement,)),
            _ => Some(quote!(Command::#pattern => { #(#statements;)* })),
        }
    }

    fn facts(&self) -> TokenStream {
        let arms = self.chip.commands.iter().enumerate().map(|(id, command)| {
            let binds = command.effect.is_some_and(|effect| effect.operands() > 0);
            let pattern = if binds { self.pattern(command) } else { self.wildcard(command) };
            let effect = command.effect.map_or(quote!(only()), |effect| {
                let (name, values) = (
                    ident(&format!("{effect:?}")),
                    command.operands.iter().map(|it| self.binding(it)),
                );
                if binds {
                    quote!(with(Effect::#name(#(#values.bits()),*)))
                } else {
                    quote!(with(Effect::#name))
                }
            });
            let slow = command
                .time_ns
                .filter(|&ns| ns > self.chip.timing.instruction_ns)
                .map(decimal)
                .map(|ns| quote!(.taking(#ns)));
            let route = self.route(id, command);
            quote!(Command::#pattern => Route::#route.#effect #slow,)
        });
        quote!(#[inline] fn facts(command: Command) -> Facts { match command { #(#arms)* } })
    }

    fn route(&self, id: CommandId, command: &Command) -> TokenStream {
        let (owners, image) = (&self.derived.owners, &self.derived.image);
        let page = page(owners.page(self.chip, command));
        let unfixes = |&(field, to): &(usize, SetTo)| {
            owners.of[field] == Owner::Fixed && to != SetTo::Value(owners.defaults[field])
        };
        let disturbs = matches!(command.effect, Some(Effect::Reset | Effect::DataLength))
            || owners.carries(command, Owner::Fixed)
            || command.sets.iter().any(unfixes);
        let slot = image.slots[id]
            .filter(|_| owners.writes(command, Owner::User) && self.chip.is_drivable());
        if owners.is_calibration(self.chip, command) {
            quote!(Calibration)
        } else if command.fields().any(|field| self.chip.fields[field].indexed_by.is_some()) {
            quote!(Indexed)
        } else if let Some(slot) = slot.map(span) {
            quote!(Setting(self::#slot))
        } else if disturbs {
            quote!(Disturbs(#page))
        } else if owners.writes(command, Owner::Moving) {
            quote!(Moves(#page))
        } else {
            quote!(Plain(#page))
        }
    }

    fn describe(&self) -> TokenStream {
        let arms = self.chip.commands.iter().map(|command| {
            let (pattern, name) = (self.pattern(command), command.name.camel());
            let symbols = command.operands.iter().map(|operand| operand.symbol(self.chip));
            let values = command.operands.iter().map(|operand| self.binding(operand));
            quote!(Command::#pattern => show(#name, &[#((#symbols, #values.bits())),*]),)
        });
        quote! {
            fn describe<T>(command: Command, show: impl FnOnce(&'static str, &[(&'static str, u8)]) -> T) -> T {
                match command { #(#arms)* }
            }
        }
    }
}
