import { EditError } from "@pdf/edit";

export function requireOption(isValid: boolean, message: string): void {
  if (!isValid) throw new EditError("invalid_option", message);
}
