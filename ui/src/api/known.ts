import type { Message, Note, Problem } from "./generated";

/** The only way in which the window tells one message of the core from another. */
export const is = (message: Message | null | undefined, known: Problem | Note) => message?.id === known;
