import Markdown from "markdown-to-jsx/react";
import { useState, type ComponentProps } from "react";
import source from "../../../../docs/guida.md?raw";
import { t } from "../../lib/i18n";
import "./guida.css";

const PICTURES = import.meta.glob<string>("../../../../docs/images/*.png", {
  import: "default",
  eager: true,
});

const CHAPTERS = source
  .split(/^(?=## )/m)
  .slice(1)
  .map((text) => ({ title: text.slice("## ".length, text.indexOf("\n")), text }));

const overrides = {
  img: ({ src, alt }: ComponentProps<"img">) => <img src={PICTURES[`../../../../docs/${src}`]} alt={alt} />,
  // The window follows no links.
  a: ({ children }: ComponentProps<"a">) => <em>{children}</em>,
};

/** The user guide, which is in Italian whatever the window's language. */
export default function Guide() {
  const [open, setOpen] = useState(CHAPTERS[0]);
  return (
    <div className="guide" lang="it">
      <nav className="subnav scroll" aria-label={t("ui-guide-chapters")}>
        {CHAPTERS.map((chapter) => (
          <button
            key={chapter.title}
            type="button"
            aria-current={chapter === open ? "page" : undefined}
            onClick={() => setOpen(chapter)}
          >
            {chapter.title}
          </button>
        ))}
      </nav>
      <article key={open?.title} className="scroll pad" tabIndex={0} aria-label={open?.title}>
        <Markdown options={{ overrides, disableParsingRawHTML: true }}>{open?.text ?? ""}</Markdown>
      </article>
    </div>
  );
}
