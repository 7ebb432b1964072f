/** Makes a table of what people paste: cells, a list of names, or the recipients of an email. */
import type { NamedBytes } from "../core/protocol.ts";
import { textFile } from "./bytes.ts";
import type { Reading } from "./settings.ts";

export const PASTED = "pasted.txt";

/** A name, which may be in quotes and hold a comma, and then its address in angle brackets. */
const RECIPIENT =
  /[\s,;]*"?([^<>"\t\n]*?)"?\s*<([^<>\s]+@[^<>\s]+)>[\s,;]*|[\s,;]*([^<>\s,;]+@[^<>\s,;]+)[\s,;]*/g;

/** A bullet or a number before an item. A bare number before a tab is a cell. */
const MARKER =
  /^[ \t]*(?:[•◦▪‣·●○■□➢\uf0b7]|[-*–—+]\s|\(?\d{1,4}[.)](?!\d)|\d{1,4} (?:[-–] )?)[ \t]*/;

export function pastedTable(text: string): { file: NamedBytes; reading: Partial<Reading> } {
  const ofLines = (lines: string[], reading: Partial<Reading>): ReturnType<typeof pastedTable> => ({
    file: textFile(PASTED, lines.join("\n")),
    reading,
  });
  if (text.includes("<") && text.replace(RECIPIENT, "") === "") {
    const rows = [...text.matchAll(RECIPIENT)].map(
      ([, name, address, alone]) => `${name || (address ?? alone)}\t${address ?? alone}`,
    );
    return ofLines(["name\temail", ...rows], { delimiter: "tab" });
  }
  const trimmed = text.trim();
  // In one line, "Moss, Ada; Holm, Ben" is two names, and "Ada, Ben, Cy" is three.
  let lines = /[\n\t]/.test(trimmed)
    ? text.split(/\r?\n/)
    : trimmed.split(trimmed.includes(";") ? /\s*;\s*/ : /\s*,\s*/);
  const filled = lines.filter((line) => line.trim() !== "");
  const items = filled.filter((line) => MARKER.test(line));
  // The lines around the items stay, since only the user can tell a greeting from a member.
  const isItemised = 2 * items.length > filled.length;
  lines = isItemised ? lines.map((line) => line.replace(MARKER, "")) : lines;
  const isList = lines.every((line) => /^[^,;|\t]*(, [^,;|\t]*)?$/.test(line));
  const hasNoTitle = isItemised && items.length === filled.length;
  return ofLines(lines, isList ? { delimiter: "tab", "no-header": hasNoTitle } : {});
}
