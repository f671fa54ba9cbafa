//! Number formats, written as masks such as `{classifica}/{numero:4}`.
//!
//! `{numero}` is the counter, and `{numero:7}` the counter padded to seven digits.
//! `{anno}`, `{classifica}`, `{lettere}` and `{testo}` are the other tokens.

use regex::Regex;

const MAX_WIDTH: usize = 18;

#[derive(Debug, Clone, PartialEq, Eq)]
enum Piece {
    Literal(String),
    Counter { width: Option<usize> },
    Anno,
    Classifica,
    Letters,
    Text,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mask(Vec<Piece>);

impl Mask {
    /// An empty mask allows any number. The error is the token that is not understood.
    pub fn parse(mask: &str) -> Result<Mask, String> {
        let mut pieces = Vec::new();
        let mut rest = mask.trim();
        while let Some((literal, after)) = rest.split_once('{') {
            let (token, after) = after.split_once('}').ok_or_else(|| format!("{{{after}"))?;
            pieces.push(Piece::Literal(literal.to_owned()));
            pieces.push(piece(token).ok_or_else(|| format!("{{{token}}}"))?);
            rest = after;
        }
        if !rest.is_empty() {
            pieces.push(Piece::Literal(rest.to_owned()));
        }
        Ok(Mask(pieces))
    }

    /// A published catalogue has no faulty mask, so one can stand for no mask at all.
    pub fn of(mask: &str) -> Mask {
        Mask::parse(mask).unwrap_or(Mask(Vec::new()))
    }

    /// A regular expression for the whole number, whose first group is the counter.
    pub fn pattern(&self) -> Option<String> {
        let pieces = self.0.iter().map(|piece| match piece {
            Piece::Literal(text) => regex::escape(text),
            Piece::Counter { width: None } => "([0-9]+)".to_owned(),
            Piece::Counter { width: Some(width) } => format!("([0-9]{{{width}}})"),
            Piece::Anno => "[0-9]{4}".to_owned(),
            Piece::Classifica => r"[0-9A-Za-z]+(?:[.\-][0-9A-Za-z]+)*".to_owned(),
            Piece::Letters => "[A-Za-z]+".to_owned(),
            Piece::Text => ".+".to_owned(),
        });
        (!self.0.is_empty()).then(|| pieces.collect())
    }

    fn regex(&self) -> Option<Regex> {
        Regex::new(&format!("^(?:{})$", self.pattern()?)).ok()
    }

    pub fn matches(&self, numero: &str) -> bool {
        self.regex()
            .is_none_or(|regex| regex.is_match(numero.trim()))
    }

    /// The counter inside a number.
    pub fn counter(&self, numero: &str) -> Option<i64> {
        match self.regex() {
            Some(regex) => regex.captures(numero.trim())?.get(1)?.as_str().parse().ok(),
            None => numero.trim().parse().ok(),
        }
    }

    /// The number with this counter, unless the mask wants something that only a person knows.
    pub fn compose(&self, counter: i64, anno: &str, classifica: &str) -> Option<String> {
        if self.0.is_empty() {
            return Some(counter.to_string());
        }
        let filled = |text: &str| Some(text.trim().to_owned()).filter(|text| !text.is_empty());
        let pieces = self.0.iter().map(|piece| match piece {
            Piece::Literal(text) => Some(text.clone()),
            Piece::Counter { width } => Some(format!("{counter:0w$}", w = width.unwrap_or(0))),
            Piece::Anno => filled(anno),
            Piece::Classifica => filled(classifica),
            Piece::Letters | Piece::Text => None,
        });
        pieces.collect()
    }
}

fn piece(token: &str) -> Option<Piece> {
    Some(match token.trim().to_lowercase().as_str() {
        "numero" => Piece::Counter { width: None },
        "anno" => Piece::Anno,
        "classifica" => Piece::Classifica,
        "lettere" => Piece::Letters,
        "testo" => Piece::Text,
        other => {
            let width: usize = other.strip_prefix("numero:")?.parse().ok()?;
            let width = Some((1..=MAX_WIDTH).contains(&width).then_some(width)?);
            Piece::Counter { width }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_composed_number_matches_and_gives_its_counter_back() {
        let mask = Mask::parse("{classifica}-{anno}/{numero:4}").unwrap();
        let numero = mask.compose(67, "2015", "4.6").unwrap();
        assert_eq!(numero, "4.6-2015/0067");
        assert_eq!(mask.counter(&numero), Some(67));
        assert!(!mask.matches("4.6-2015/67"));
        assert_eq!(mask.compose(67, "2015", ""), None);
    }

    #[test]
    fn punctuation_in_a_mask_is_literal() {
        let mask = Mask::parse("n.({numero})").unwrap();
        assert!(mask.matches("n.(5)"));
        assert!(!mask.matches("nx(5)"));
    }

    #[test]
    fn a_counter_is_read_only_from_a_number_that_fits_the_mask() {
        for (mask, numero, counter) in [
            ("", " 12 ", Some(12)),
            ("", "12/A", None),
            ("{anno}/{numero}", "2025/007", Some(7)),
            ("{numero}/{lettere}", "12/bis", Some(12)),
            ("{numero:3}", "1234", None),
            ("{numero}", "99999999999999999999", None),
            ("{testo}", "12", None),
        ] {
            assert_eq!(
                Mask::of(mask).counter(numero),
                counter,
                "{numero} as {mask}"
            );
        }
    }

    #[test]
    fn an_unknown_token_is_named() {
        assert_eq!(Mask::parse("{numro}"), Err("{numro}".to_owned()));
        assert_eq!(Mask::parse("a{numero"), Err("{numero".to_owned()));
        assert!(Mask::parse("{numero:99}").is_err());
    }
}
