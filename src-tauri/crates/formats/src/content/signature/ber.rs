//! A BER value with the bytes that encode it. A signature covers those bytes as they were written,
//! so nothing here is decoded and encoded again.

use x509_parser::asn1_rs::{Any, Class, FromBer, Oid};

const SEQUENCE: u8 = 0x30;
/// No sound envelope nests its pieces of content deeper than this.
const MAX_DEPTH: u8 = 8;

#[derive(Clone)]
pub(super) struct Value<'a> {
    any: Any<'a>,
    pub encoded: &'a [u8],
}

/// Whether the bytes end before the sequence that they begin.
pub(super) fn is_cut_short(bytes: &[u8]) -> bool {
    bytes.first() == Some(&SEQUENCE)
        && Any::from_ber(bytes).is_err_and(|error| error.is_incomplete())
}

impl<'a> Value<'a> {
    /// The first value of `bytes`. What follows it is ignored.
    pub fn read(bytes: &'a [u8]) -> Option<Value<'a>> {
        let (rest, any) = Any::from_ber(bytes).ok()?;
        let encoded = &bytes[..bytes.len() - rest.len()];
        Some(Value { any, encoded })
    }

    pub fn content(&self) -> &'a [u8] {
        self.any.data
    }

    pub fn children(&self) -> impl Iterator<Item = Value<'a>> + use<'a> {
        let mut rest = self.content();
        std::iter::from_fn(move || {
            let child = Value::read(rest)?;
            rest = &rest[child.encoded.len()..];
            Some(child)
        })
    }

    pub fn child(&self, position: usize) -> Option<Value<'a>> {
        self.children().nth(position)
    }

    /// Whether it is the optional member `[number]`.
    pub fn is_tagged(&self, number: u32) -> bool {
        self.any.class() == Class::ContextSpecific && self.any.tag().0 == number
    }

    /// The dotted identifier that opens an algorithm, an attribute or a content.
    pub fn identifier(&self) -> Option<String> {
        Some(Oid::new(self.child(0)?.content().into()).to_id_string())
    }

    /// An octet string, which a streaming writer cuts into pieces.
    pub fn octets(&self) -> Vec<u8> {
        let mut all = Vec::new();
        self.gather(&mut all, MAX_DEPTH);
        all
    }

    fn gather(&self, all: &mut Vec<u8>, depth: u8) {
        if !self.any.header.is_constructed() {
            all.extend_from_slice(self.content());
        } else if depth > 0 {
            self.children()
                .for_each(|piece| piece.gather(all, depth - 1));
        }
    }
}
