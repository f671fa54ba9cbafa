import { vi } from "vitest";

// The tests run in Node, with no page. Its modules read these two as they load.
vi.stubGlobal("localStorage", { getItem: () => null, setItem: () => undefined });
vi.stubGlobal("navigator", { language: "en" });
