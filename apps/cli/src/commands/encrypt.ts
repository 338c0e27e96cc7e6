import type { EncryptOptions } from "@pdf/edit";
import { type Command, Option } from "commander";
import { runEdit, withEditOptions, withFiles } from "../output/writing.ts";

const HELP = `
The permissions are print, copy, modify, annotate, fill and assemble. They are
a request to viewers: only a user password keeps the content secret.
Other users of a machine can see a command's arguments, but not its environment.

Examples:
  pdf encrypt report.pdf --user-password "open sesame" -o locked.pdf
  pdf encrypt report.pdf --owner-password secret --allow print,fill -o restricted.pdf`;

export function addEncrypt(program: Command): void {
  const command = withFiles(program.command("encrypt").description("lock PDFs with AES-256"))
    .addOption(new Option("--user-password <password>", "needed to open the file").env("PDF_USER_PASSWORD"))
    .addOption(new Option("--owner-password <password>", "lifts the permissions").env("PDF_OWNER_PASSWORD"))
    .option("--allow <permissions>", "only these, parted by commas, or none (default: all)", (text) =>
      text.split(/[\s,]+/).filter((word) => word && word !== "none"),
    );
  withEditOptions(command, HELP).action(
    async (_files: string[], { userPassword, ownerPassword, allow }: EncryptOptions) => {
      if (!userPassword && !ownerPassword)
        command.error("error: pass --user-password, --owner-password or both; --password only opens the input");
      const { encryptPdf } = await import("@pdf/edit");
      await runEdit(
        command,
        (source, options) => encryptPdf(source, { ...options, userPassword, ownerPassword, allow }),
        () => (userPassword ? "encrypted with AES-256" : "encrypted with AES-256; it opens without a password"),
      );
    },
  );
}
