import type { NamedBytes } from "../core/protocol.ts";

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let place = 0; place < bytes.length; place++) {
    bytes[place] = letters.charCodeAt(place);
  }
  return bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function textFile(name: string, text: string): NamedBytes {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}

export function download(file: NamedBytes): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([file.bytes], { type: "application/octet-stream" }));
  link.download = file.name;
  link.click();
  // Safari may read the address later than the click, such as after it has asked whether to allow it.
  const millisecondsToKeep = 10 * 60_000;
  setTimeout(() => URL.revokeObjectURL(link.href), millisecondsToKeep);
}
