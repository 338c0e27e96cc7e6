import type { Command } from "commander";
import { runEdit, withEditOptions, withFiles } from "../output/writing.ts";

const HELP = `
A file whose permissions restrict its users needs the owner's password.

Examples:
  pdf decrypt locked.pdf --password "open sesame" -o plain.pdf
  pdf decrypt statements/ --password secret --output-dir plain/`;

export function addDecrypt(program: Command): void {
  const command = withFiles(program.command("decrypt").description("remove the passwords of PDFs"));
  withEditOptions(command, HELP).action(async () => {
    const { decryptPdf } = await import("@pdf/edit");
    await runEdit(command, decryptPdf, () => "opens without a password");
  });
}
