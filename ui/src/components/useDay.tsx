import { useState } from "react";
import { useCall } from "../api/client";
import { useDebounced } from "../lib/useDebounced";
import { TextInput } from "./inputs";

/** A day as it is being typed: it filters once it is whole. */
export function useDay(label: string) {
  const [text, setText] = useState("");
  const settled = useDebounced(text, 400);
  const { data } = useCall("normaliseDate", { text: settled }, { keepPrevious: true, isConstant: true });
  const input = (
    <TextInput
      className="input day"
      aria-label={label}
      placeholder={label}
      aria-invalid={settled.trim() !== "" && data === null}
      value={text}
      onChange={setText}
    />
  );
  return [data ?? undefined, input] as const;
}
