//! A report as one HTML page, which any computer can open and print.

const STYLE: &str = "body{font-family:sans-serif;margin:2em}table{border-collapse:collapse}\
    td,th{border:1px solid #999;padding:.3em .6em;text-align:left;overflow-wrap:anywhere}";

/// Whatever is added to it is text, never markup.
pub(crate) struct HtmlPage(String);

fn element(tag: &str, text: &str) -> String {
    let text = text
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    format!("<{tag}>{text}</{tag}>")
}

impl HtmlPage {
    pub fn new(title: &str) -> HtmlPage {
        let (head, heading) = (element("title", title), element("h1", title));
        HtmlPage(format!(
            "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n{head}\n<style>{STYLE}</style>\n{heading}\n"
        ))
    }

    pub fn heading(&mut self, text: &str) {
        self.0 += &(element("h2", text) + "\n");
    }

    pub fn verdict(&mut self, text: &str) {
        self.0 += &format!("<p>{}</p>\n", element("strong", text));
    }

    pub fn paragraph(&mut self, text: &str) {
        self.0 += &(element("p", text) + "\n");
    }

    /// `headings` may be empty.
    pub fn table(&mut self, headings: &[String], rows: impl IntoIterator<Item = Vec<String>>) {
        let row = |tag: &str, cells: &[String]| {
            format!(
                "<tr>{}</tr>\n",
                String::from_iter(cells.iter().map(|cell| element(tag, cell)))
            )
        };
        self.0 += "<table>\n";
        self.0
            .extend((!headings.is_empty()).then(|| row("th", headings)));
        self.0
            .extend(rows.into_iter().map(|cells| row("td", &cells)));
        self.0 += "</table>\n";
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.0.into_bytes()
    }
}
