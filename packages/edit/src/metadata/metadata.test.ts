import { expect, test } from "vitest";
import { makePdf, stream } from "../../../../test/make-pdf.ts";
import { fixture, program } from "../../../../test/support.ts";
import { saved } from "../../../../test/written.ts";
import { readMetadata, setMetadata } from "./metadata.ts";

const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:p="http://ns.adobe.com/pdf/1.3/" p:Keywords="old words" p:Producer="Stays"/>
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">Old title</rdf:li></rdf:Alt></dc:title>
<dc:creator><rdf:Seq><rdf:li>Old one</rdf:li><rdf:li>Old two</rdf:li></rdf:Seq></dc:creator>
</rdf:Description></rdf:RDF></x:xmpmeta>`;
const withXmp = (xmp: string): Uint8Array =>
  makePdf([""], { objects: [stream(xmp, "/Type /Metadata /Subtype /XML")], catalog: "/Metadata 10 0 R" });

test("XMP is read where the information is silent, and kept in step however it is written", async (context) => {
  const { metadata } = await readMetadata(withXmp(XMP));
  expect(metadata).toEqual({ title: "Old title", author: "Old one, Old two", keywords: "old words" });
  const result = await setMetadata(withXmp(XMP), { title: "R&D (題) \\", author: "", keywords: "a, b" });
  const pdfinfo = program(context, "pdfinfo");
  expect(pdfinfo(saved(result))).toMatch(/^Title: +R&D \(題\) \\\nKeywords: +a, b\n/);
  const xmp = pdfinfo("-meta", saved(result));
  expect(xmp).toContain(">R&amp;D (題) \\<");
  expect(xmp).toContain('Producer="Stays"');
  expect(xmp).not.toMatch(/old/i);
});

test("new XMP mirrors what was not changed too, and broken XMP is replaced with a warning", async (context) => {
  const { metadata } = await readMetadata(fixture("paper"));
  const result = await setMetadata(fixture("paper"), { subject: "Queues" });
  expect((await readMetadata(result.bytes)).metadata).toEqual({ ...metadata, subject: "Queues" });
  expect(program(context, "pdfinfo")("-meta", saved(result))).toContain(`>${metadata.title}<`);
  expect((await setMetadata(withXmp("<x><y>"), { title: "A" })).warnings).toMatchObject([{ code: "xmp_replaced" }]);
});
