import type { Atom } from "../latex/atoms.ts";

/** A line of a formula, with what the other side has of it. */
export interface Line<Owner> {
  owner: Owner;
  atoms: Atom[];
  /** For each atom, the same one on the other side. */
  twins: (Atom | undefined)[];
}

interface Stretch {
  side: 0 | 1;
  line: Line<unknown>;
  start: number;
  /** One character for each atom. */
  code: string;
}

export function keyOf({ symbol, place, accents }: Atom): string {
  return `${symbol} ${place} ${accents.join()}`;
}

/**
 * Pairs the atoms of equal lines, and of lines that lie whole within another, the longest first. So it makes no
 * difference where either side ends one formula and starts the next, but order and structure within a line do.
 */
export function cover(ours: readonly Line<unknown>[], theirs: readonly Line<unknown>[]): void {
  const codes = new Map<string, string>();
  const codeOf = (atom: Atom): string => {
    const key = keyOf(atom);
    if (!codes.has(key)) codes.set(key, String.fromCharCode(codes.size));
    return codes.get(key) as string;
  };
  const [own = [], other = []] = [ours, theirs].map((lines, side) =>
    lines.map((line): Stretch => ({ side: side ? 1 : 0, line, start: 0, code: line.atoms.map(codeOf).join("") })),
  );
  const waiting = withoutEquals(own, other).sort((a, b) => a.code.length - b.code.length);
  const longer: [Stretch[], Stretch[]] = [[], []];
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    const hosts = longer[stretch.side ? 0 : 1];
    const { host, offset } = findHost(stretch.code, hosts);
    if (!host) {
      longer[stretch.side].push(stretch);
      continue;
    }
    hosts.splice(hosts.indexOf(host), 1);
    join(stretch, host, offset);
    const end = offset + stretch.code.length;
    for (const rest of [
      { ...host, code: host.code.slice(0, offset) },
      { ...host, start: host.start + end, code: host.code.slice(end) },
    ])
      if (rest.code !== "")
        waiting.splice(waiting.findLastIndex(({ code }) => code.length <= rest.code.length) + 1, 0, rest);
  }
}

function withoutEquals(ours: readonly Stretch[], theirs: readonly Stretch[]): Stretch[] {
  const pool = new Map<string, Stretch[]>();
  for (const stretch of theirs) if (!pool.get(stretch.code)?.push(stretch)) pool.set(stretch.code, [stretch]);
  const left = ours.filter((stretch) => {
    const twin = pool.get(stretch.code)?.shift();
    if (twin) join(stretch, twin, 0);
    return !twin;
  });
  return [...left, ...[...pool.values()].flat()];
}

/** The host that is left in the fewest pieces. */
function findHost(code: string, hosts: readonly Stretch[]): { host?: Stretch; offset: number } {
  const atEdge =
    hosts.find((host) => host.code === code) ??
    hosts.find((host) => host.code.startsWith(code) || host.code.endsWith(code));
  if (atEdge) return { host: atEdge, offset: atEdge.code.startsWith(code) ? 0 : atEdge.code.length - code.length };
  const host = hosts.find((each) => each.code.includes(code));
  return { host, offset: host?.code.indexOf(code) ?? 0 };
}

function join(part: Stretch, host: Stretch, offset: number): void {
  for (let i = 0; i < part.code.length; i++) {
    const [own, other] = [part.start + i, host.start + offset + i];
    part.line.twins[own] = host.line.atoms[other];
    host.line.twins[other] = part.line.atoms[own];
  }
}

export function leftOver({ atoms, twins }: Line<unknown>): Atom[] {
  return atoms.filter((_, i) => !twins[i]);
}
