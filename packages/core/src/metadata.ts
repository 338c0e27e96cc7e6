import type { Metadata } from "./engine.ts";

const DATE = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:(Z)|([+-]\d\d)'?(\d\d)?)?/;

/** Reads a document's information dictionary through an engine's look-up. Empty entries are left out. */
export function readMetadata(lookUp: (key: string) => string): Metadata {
  const entries = {
    title: lookUp("Title"),
    author: lookUp("Author"),
    subject: lookUp("Subject"),
    keywords: lookUp("Keywords"),
    creator: lookUp("Creator"),
    producer: lookUp("Producer"),
    created: toIsoDate(lookUp("CreationDate")),
    modified: toIsoDate(lookUp("ModDate")),
  };
  return Object.fromEntries(Object.entries(entries).filter(([, value]) => value.trim() !== ""));
}

function toIsoDate(text: string): string {
  const [, year, month = "01", day = "01", hour = "00", minute = "00", second = "00", utc, hours, minutes = "00"] =
    DATE.exec(text) ?? [];
  if (!year) return "";
  return `${year}-${month}-${day}T${hour}:${minute}:${second}${utc ?? (hours ? `${hours}:${minutes}` : "")}`;
}
