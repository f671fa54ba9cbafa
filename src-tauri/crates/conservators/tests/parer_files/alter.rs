//! Seeded alterations of a document, aimed at the edges of a schema.

use faldone_formats::xml::{Element, Node};
use fastrand::Rng;

const LIMITS: [usize; 7] = [11, 16, 100, 254, 1024, 2000, 4000];

/// An integer by the standard, but too long for libxml2.
pub const HUGE: &str = "1234567890123456789012345";

const VALUES: &str = "| |0|1|-1|-0|+7|007| 12 |1.0|1e3|9999|10000|99999|100000|999999999999|1000000000000|\
    true|false|True| true |si|2025-04-03|2025-02-29|2024-02-29|2025-13-01|2025-4-3|03/04/2025|0000-01-01|\
    2025-04-03Z|2025-04-03+02:00|2025-04-03+15:00| 2025-04-03 |2025-04-03T09:30:00|2025-04-03T09:30|\
    2025-04-03T24:00:00|2025-04-03T25:00:00|2025-04-03T09:30:00.123Z|2025-04-03 09:30:00|\
    FILE|file| FILE |METADATI|RIFERIMENTO|FISCALE|SOSTITUTIVA|IN_ARCHIVIO|VERSAMENTO_ANTICIPATO|a  b|\
    \u{A0}|\u{A0}1|true\u{A0}|FILE\u{A0}|2025-04-03\u{A0}|١|€ & <😀>";

/// `document` with one or two changes; most keep it well-formed.
pub fn altered(document: &Element, rng: &mut Rng) -> Vec<u8> {
    let mut root = document.clone();
    if rng.u8(..20) == 0 {
        let mut bytes = root.to_utf8().into_bytes();
        let at = rng.usize(bytes.iter().position(|byte| *byte == b'\n').unwrap()..bytes.len());
        match rng.u8(..3) {
            0 => bytes.truncate(at),
            1 => drop(bytes.remove(at)),
            _ => bytes.insert(at, rng.choice(*b"<>&\"/x\x0B\xE8").unwrap()),
        }
        return bytes;
    }
    for _ in 0..rng.choice([1, 1, 1, 2]).unwrap() {
        let places = places(&root);
        let mut pick = || rng.choice(&places).map(Vec::as_slice);
        let (Some((index, parent)), Some(other)) = (pick().and_then(<[_]>::split_last), pick())
        else {
            break;
        };
        let other = reach(&mut root, other).clone();
        change(&mut reach(&mut root, parent).children, *index, other, rng);
    }
    if rng.bool() {
        root.to_ascii()
    } else {
        root.to_utf8()
    }
    .into_bytes()
}

/// The child indexes that lead to each element. Those deep inside a profile are left
/// out: no official schema looks at them, and they would dilute the rest.
fn places(parent: &Element) -> Vec<Vec<usize>> {
    let mut found = Vec::new();
    for (index, node) in parent.children.iter().enumerate() {
        if let Node::Element(child) = node {
            found.push(vec![index]);
            if parent.attribute("versione").is_none() {
                found.extend(
                    places(child)
                        .into_iter()
                        .map(|rest| [vec![index], rest].concat()),
                );
            }
        }
    }
    found
}

fn reach<'a>(root: &'a mut Element, place: &[usize]) -> &'a mut Element {
    place
        .iter()
        .fold(root, |parent, index| match &mut parent.children[*index] {
            Node::Element(child) => child,
            Node::Text(_) => unreachable!("a place leads through elements"),
        })
}

fn change(siblings: &mut Vec<Node>, index: usize, other: Element, rng: &mut Rng) {
    let Node::Element(mut element) = siblings.remove(index) else {
        unreachable!("a place leads to an element");
    };
    let mut index = index;
    let is_leaf = element.elements().next().is_none();
    match rng.u8(..if is_leaf { 24 } else { 12 }) {
        0..=2 => return,
        3 => siblings.insert(index, Node::Element(element.clone())),
        4 => index = rng.usize(..=siblings.len()),
        5 => siblings.insert(index, Node::Element(other)),
        6 => {
            element.name = if rng.bool() {
                other.name
            } else {
                element.name.to_lowercase()
            }
        }
        7 => element.children.clear(),
        8 => element.children.push(if rng.bool() {
            Node::Element(other)
        } else {
            Node::Text(value(rng))
        }),
        9 => {
            if rng.bool() {
                element.children.clear();
            }
            element = element
                .attr("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .attr(
                    "xsi:nil",
                    rng.choice(["true", "true", "false", " true ", "forse"])
                        .unwrap(),
                );
        }
        10 if element.attributes.pop().is_some() => {}
        10 => element = element.attr("xmlns", "urn:altro"),
        11 => element = element.attr("versione", value(rng)),
        _ => element.children = vec![Node::Text(value(rng))],
    }
    siblings.insert(index, Node::Element(element));
}

fn value(rng: &mut Rng) -> String {
    if rng.bool() {
        return (*rng
            .choice(&Vec::from_iter(VALUES.split('|').chain([HUGE])))
            .unwrap())
        .to_owned();
    }
    let text = rng
        .choice(["x", "è", "😀"])
        .unwrap()
        .repeat(rng.choice(LIMITS).unwrap());
    text + rng.choice(["", "x", " "]).unwrap()
}
