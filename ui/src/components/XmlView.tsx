import { useMemo } from "react";

/** Beyond this, colouring would make too many elements to stay responsive. */
const LONGEST_COLOURED = 200_000;

/** XML exactly as it is, except that tags which touch are put on separate lines. */
export function XmlView({ xml, label }: { xml: string; label: string }) {
  const content = useMemo(() => {
    const text = xml.replace(/>(?=<[^/])|(?<=<\/[^<>]+)>(?=<\/)/g, ">\n");
    if (text.length > LONGEST_COLOURED) return text;
    return text.split(/(<[^<>]*>)/).map((part, index) =>
      index % 2 === 0 ? (
        part
      ) : (
        <span key={index} className="tag">
          {part}
        </span>
      ),
    );
  }, [xml]);
  return (
    <pre className="xml scroll" data-xml tabIndex={0} aria-label={label}>
      {content}
    </pre>
  );
}
