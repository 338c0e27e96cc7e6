import { DOMParser, type Document } from "@xmldom/xmldom";

/** Nothing if it is not well-formed. No external entity is ever fetched. */
export function parseXml(bytes: Uint8Array | undefined): Document | undefined {
  if (!bytes) return undefined;
  const onError = (level: string, message: string): void => {
    if (level !== "warning") throw new Error(message);
  };
  try {
    const text = new TextDecoder().decode(bytes).replace(/\0+$/, "").trim();
    return new DOMParser({ onError }).parseFromString(text, "text/xml");
  } catch {
    return undefined;
  }
}
