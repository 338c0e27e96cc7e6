import { EditError } from "../errors.ts";
import { numberAt } from "../objects/access.ts";
import type { Encryption } from "./encryption.ts";

export type Permission = "print" | "copy" | "modify" | "annotate" | "fill" | "assemble";

/** What an edit touches. Each is allowed by a permission of its own. */
export type Change = "content" | "pages" | "fields" | "passwords";

const bit = (position: number): number => 1 << (position - 1);

/** ISO 32000-2, table 22. */
const BITS: Record<Permission, number> = {
  print: bit(3) | bit(12),
  copy: bit(5),
  modify: bit(4),
  annotate: bit(6),
  fill: bit(9),
  assemble: bit(11),
};
export const PERMISSIONS = Object.keys(BITS) as Permission[];

const REFUSALS: Record<Change, { needs: Permission[]; what: string }> = {
  content: { needs: ["modify"], what: "changing it" },
  pages: { needs: ["assemble"], what: "rotating, removing or adding pages" },
  fields: { needs: ["fill"], what: "filling its fields" },
  passwords: { needs: PERMISSIONS, what: "lifting its restrictions" },
};

/** The `P` entry. Screen readers are always allowed. */
export function permissionFlags(allowed: readonly Permission[]): number {
  const withheld = PERMISSIONS.filter((permission) => !allowed.includes(permission));
  return withheld.reduce((flags, permission) => flags & ~BITS[permission], ~(bit(1) | bit(2)));
}

/** What someone without the owner's password may do. */
export function grantedBy({ dictionary }: Encryption): Permission[] {
  let flags = numberAt(dictionary, "P") ?? 0;
  // Revision 2 has only the first six bits.
  if ((numberAt(dictionary, "R") ?? 0) < 3) flags = (flags & 0xff) | bit(12);
  if (flags & BITS.modify) flags |= BITS.assemble;
  if (flags & BITS.annotate) flags |= BITS.fill;
  return PERMISSIONS.filter((permission) => (flags & BITS[permission]) === BITS[permission]);
}

export function requirePermission(encryption: Encryption | undefined, change: Change, name: string): void {
  if (!encryption || encryption.isOwner) return;
  const { needs, what } = REFUSALS[change];
  const granted = grantedBy(encryption);
  if (needs.every((permission) => granted.includes(permission))) return;
  throw new EditError("not_permitted", `${name} has permissions that forbid ${what} without the owner's password`);
}
