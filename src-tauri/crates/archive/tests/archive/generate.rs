//! Seeded values for any form, drawn from its own field index: mostly right, at times wrong.

use faldone_model::field::{Control, Field, Widget};
use fastrand::Rng;
use serde_json::{Map, Value, json};

const TEXTS: [&str; 8] = [
    "Perché l’area",
    "a < b & \"c\"",
    "100 € – 5%",
    "]]>",
    "🏛 Müller",
    "riga\r\nriga\tfine",
    "00123",
    "x/y:z",
];

pub struct Generator {
    pub rng: Rng,
    /// One value in this many is spoiled.
    pub spoil_one_in: u32,
    serial: u32,
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator {
            rng: Rng::with_seed(seed),
            spoil_one_in: 120,
            serial: 0,
        }
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.rng.usize(..items.len())]
    }

    fn text(&mut self, max: usize) -> String {
        self.serial += 1;
        match self.rng.u8(..12) {
            0 if max <= 254 => format!("{:è>max$}", self.serial),
            _ => format!("{} {}", self.serial, TEXTS[self.rng.usize(..TEXTS.len())])
                .chars()
                .take(max)
                .collect::<String>()
                .trim()
                .to_owned(),
        }
    }

    /// Written as the reader writes them back, so that a draft and its copy can be compared.
    fn date(&mut self, key: &str) -> String {
        let year = match key {
            "dataApertura" | "dataInizio" => 2019,
            "dataChiusura" | "dataFine" => 2021,
            _ => 2020,
        };
        format!("{:02}/{:02}/{year}", self.rng.u8(1..29), self.rng.u8(1..13))
    }

    /// The fields of one object. Those that another value hides are left out.
    pub fn object(&mut self, fields: &[Field], into: &mut Map<String, Value>) {
        for field in fields {
            let applies = field.when.as_ref().is_none_or(|when| {
                into.get(&when.key)
                    .is_some_and(|v| when.values.iter().any(|w| v == w))
            });
            match &field.control {
                Control::Group { fields } if field.key.is_empty() => self.object(fields, into),
                _ if applies && (field.required || self.rng.bool()) => {
                    drop(into.insert(field.key.clone(), self.value(field)))
                }
                _ => {}
            }
        }
    }

    pub fn value(&mut self, field: &Field) -> Value {
        let is_scalar = !matches!(
            field.control,
            Control::Group { .. } | Control::List { .. } | Control::Flag
        );
        let is_typed = is_scalar && !matches!(field.control, Control::Choice { .. });
        if is_typed && self.rng.u32(..self.spoil_one_in) == 0 {
            return json!(self.pick(&[
                String::new(),
                "\u{b}x\u{b}x".into(),
                "?".repeat(4001),
                "31/02/2020".into(),
                "-1".into()
            ]));
        }
        match &field.control {
            Control::Text { .. } if field.widget == Some(Widget::Titolario) => {
                json!(self.pick(&["6.3", "1", "4.4"]))
            }
            Control::Text { suggestions, .. } if !suggestions.is_empty() && field.key != "tipo" => {
                json!(self.pick(suggestions).value)
            }
            Control::Text { max_length, .. } if field.key == "numero" => {
                json!(self.text(max_length.unwrap() as usize - 30))
            }
            Control::Text { max_length, .. } => json!(self.text(max_length.unwrap_or(50) as usize)),
            Control::Integer { min, max } => {
                let min = min.unwrap_or(-5);
                json!(
                    self.rng
                        .i64(min..=max.unwrap_or(i64::MAX).min(min + 3000))
                        .to_string()
                )
            }
            Control::Decimal => json!(format!(
                "{},{:03}",
                self.rng.i32(-9..999),
                self.rng.u16(..1000)
            )),
            Control::Date => json!(self.date(&field.key)),
            Control::DateTime => json!(format!("2020-03-04T{:02}:30:00+01:00", self.rng.u8(..24))),
            Control::Flag => json!(self.rng.bool()),
            Control::Choice { options } if options.is_empty() => json!(""),
            Control::Choice { options } => json!(self.pick(options).value),
            Control::Choices { options } => json!([self.pick(options).value]),
            Control::Group { fields } => {
                let mut object = Map::new();
                self.object(fields, &mut object);
                Value::Object(object)
            }
            Control::List { item, .. } => (0..self.rng.usize(1..3))
                .map(|_| self.value(item))
                .collect(),
        }
    }
}
