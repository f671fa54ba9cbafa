//! The text that a PDF's pages draw. A PDF has no words, only strings and where they go, so a
//! line ends wherever the pen goes to another, and a space is put wherever it leaves a gap.

use std::collections::BTreeMap;

use lopdf::content::Content;
use lopdf::{Dictionary, Document, Encoding, Object};

use super::text::{MAX_PART_BYTES, MAX_TEXT_BYTES};

/// In thousandths of the font's size: more than any kerning, and less than any space.
const GAP: f32 = 150.0;
/// For a glyph whose width the font does not state.
const USUAL_WIDTH: f32 = 550.0;
/// Signing and stamping tools wrap each page in a form, and sometimes again.
const MAX_FORM_DEPTH: usize = 4;

pub(super) fn read(pdf: &Document, pages: usize) -> Option<String> {
    let (mut text, mut has_pages) = (String::new(), false);
    for page in pdf.page_iter().take(pages) {
        let Ok(content) = pdf.get_page_content_with_limit(page, MAX_PART_BYTES) else {
            continue;
        };
        let (own, inherited) = pdf.get_page_resources(page).unwrap_or_default();
        let inherited = inherited
            .iter()
            .filter_map(|id| pdf.get_dictionary(*id).ok());
        let resources: Vec<_> = own.into_iter().chain(inherited).collect();
        has_pages |= draw(pdf, &content, &resources, 0, &mut text).is_some();
        // Some protocol systems put their stamp in an annotation.
        for annotation in pdf.get_page_annotations(page).unwrap_or_default() {
            let words = annotation
                .get_deref(b"Contents", pdf)
                .and_then(lopdf::decode_text_string);
            text.extend(words.ok().map(|words| words + "\n"));
        }
        if text.len() > MAX_TEXT_BYTES {
            break;
        }
    }
    has_pages.then_some(text)
}

fn resource<'a>(
    pdf: &'a Document,
    resources: &[&'a Dictionary],
    kind: &[u8],
    name: &[u8],
) -> Option<&'a Object> {
    resources.iter().find_map(|all| {
        let of_kind = all.get_deref(kind, pdf).ok()?.as_dict().ok()?;
        of_kind.get_deref(name, pdf).ok()
    })
}

struct Font<'a> {
    encoding: Encoding<'a>,
    /// Two for a composite font.
    code_bytes: usize,
    widths: BTreeMap<u32, f32>,
}

impl<'a> Font<'a> {
    fn new(pdf: &'a Document, font: &'a Dictionary) -> Option<Font<'a>> {
        let list = |of: &'a Dictionary, key: &[u8]| of.get_deref(key, pdf).ok()?.as_array().ok();
        let resolved = |object: &'a Object| pdf.dereference(object).map_or(object, |found| found.1);
        let mut widths = BTreeMap::new();
        let mut note = |first: &Object, run: &[Object]| {
            let codes = u32::from(first.as_i64().unwrap_or(0) as u16)..;
            widths.extend(codes.zip(run.iter().map(|one| one.as_float().unwrap_or(USUAL_WIDTH))));
        };
        let descendant = list(font, b"DescendantFonts").and_then(|all| all.first());
        let descendant = descendant.and_then(|one| resolved(one).as_dict().ok());
        if let (Ok(first), Some(run)) = (font.get(b"FirstChar"), list(font, b"Widths")) {
            note(first, run);
        }
        let mut rest = descendant
            .and_then(|one| list(one, b"W"))
            .map_or(&[][..], Vec::as_slice);
        while let [first, second, after @ ..] = rest {
            rest = after;
            match (resolved(second), after) {
                (Object::Array(run), _) => note(first, run),
                (last, [width, after @ ..]) => {
                    let count = last.as_i64().ok()?.saturating_sub(first.as_i64().ok()?);
                    note(
                        first,
                        &vec![width.clone(); count.clamp(0, 1024) as usize + 1],
                    );
                    rest = after;
                }
                _ => {}
            }
        }
        Some(Font {
            encoding: font
                .get_font_encoding_with_limit(pdf, MAX_PART_BYTES)
                .ok()?,
            code_bytes: if descendant.is_some() { 2 } else { 1 },
            widths,
        })
    }

    fn width(&self, string: &[u8]) -> f32 {
        let code = |bytes: &[u8]| {
            bytes
                .iter()
                .fold(0, |code, byte| code << 8 | u32::from(*byte))
        };
        let codes = string.chunks(self.code_bytes).map(code);
        codes
            .map(|code| *self.widths.get(&code).unwrap_or(&USUAL_WIDTH))
            .sum()
    }
}

/// Rotation and the page's own scale are ignored: only the step from one string to the next counts.
#[derive(Default)]
struct Pen {
    size: f32,
    spacing: f32,
    scale: (f32, f32),
    line: (f32, f32),
    x: f32,
    /// Where the last string ended.
    left_off: (f32, f32),
}

impl Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        (self.line, self.x) = ((x, y), x);
    }

    fn advance(&mut self, thousandths: f32) {
        self.x += thousandths / 1000.0 * self.size * self.scale.0;
    }

    fn show(&mut self, font: &Font, piece: &Object, text: &mut String) {
        let Object::String(string, _) = piece else {
            return self.advance(-piece.as_float().unwrap_or(0.0));
        };
        let em = (self.size * self.scale.0).abs();
        let (across, down) = (self.x - self.left_off.0, self.line.1 - self.left_off.1);
        if down.abs() > em / 2.0 {
            text.push('\n');
        } else if across > em * GAP / 1000.0 || across < -em {
            text.push(' ');
        }
        for c in Document::decode_text(&font.encoding, string)
            .unwrap_or_default()
            .chars()
        {
            let ligature = ('ﬀ'..='ﬄ').position(|one| one == c);
            match ligature {
                Some(index) => text.push_str(["ff", "fi", "fl", "ffi", "ffl"][index]),
                None => text.push(c),
            }
        }
        self.advance(font.width(string));
        self.x += self.spacing * self.scale.0 * (string.len() / font.code_bytes) as f32;
        self.left_off = (self.x, self.line.1);
    }
}

fn draw<'a>(
    pdf: &'a Document,
    content: &[u8],
    resources: &[&'a Dictionary],
    depth: usize,
    text: &mut String,
) -> Option<()> {
    let mut fonts: BTreeMap<Vec<u8>, Option<Font>> = BTreeMap::new();
    let (mut pen, mut font) = (Pen::default(), Vec::new());
    for operation in Content::decode(content).ok()?.operations {
        let operands = &operation.operands;
        let number = |at: usize| {
            operands
                .get(at)
                .and_then(|one| one.as_float().ok())
                .unwrap_or(0.0)
        };
        let name = operands
            .first()
            .and_then(|one| one.as_name().ok())
            .unwrap_or_default();
        match operation.operator.as_str() {
            "BT" => (pen.scale, pen.line, pen.x) = ((1.0, 1.0), (0.0, 0.0), 0.0),
            "Tc" => pen.spacing = number(0),
            "Tf" => {
                (font, pen.size) = (name.to_vec(), number(1));
                fonts.entry(font.clone()).or_insert_with(|| {
                    Font::new(
                        pdf,
                        resource(pdf, resources, b"Font", name)?.as_dict().ok()?,
                    )
                });
            }
            "Td" | "TD" => pen.move_to(
                pen.line.0 + number(0) * pen.scale.0,
                pen.line.1 + number(1) * pen.scale.1,
            ),
            "Tm" => {
                pen.scale = (number(0).hypot(number(1)), number(2).hypot(number(3)));
                pen.move_to(number(4), number(5));
            }
            "T*" | "cm" => text.push('\n'),
            operator @ ("Tj" | "TJ" | "'" | "\"") => {
                text.push_str(if operator.starts_with('T') { "" } else { "\n" });
                if let (Some(Some(font)), Some(last)) = (fonts.get(&font), operands.last()) {
                    let pieces = last
                        .as_array()
                        .map_or(std::slice::from_ref(last), Vec::as_slice);
                    pieces.iter().for_each(|piece| pen.show(font, piece, text));
                }
            }
            "Do" if depth < MAX_FORM_DEPTH && text.len() < MAX_TEXT_BYTES => {
                draw_form(pdf, name, resources, depth, text);
            }
            _ => {}
        }
    }
    text.push('\n');
    Some(())
}

fn draw_form<'a>(
    pdf: &'a Document,
    name: &[u8],
    resources: &[&'a Dictionary],
    depth: usize,
    text: &mut String,
) -> Option<()> {
    let form = resource(pdf, resources, b"XObject", name)?
        .as_stream()
        .ok()?;
    (form.dict.get(b"Subtype").and_then(Object::as_name).ok()? == b"Form").then_some(())?;
    let own = form
        .dict
        .get_deref(b"Resources", pdf)
        .and_then(Object::as_dict);
    let resources: Vec<_> = own.into_iter().chain(resources.iter().copied()).collect();
    let content = form.get_plain_content_with_limit(MAX_PART_BYTES).ok()?;
    draw(pdf, &content, &resources, depth + 1, text)
}
