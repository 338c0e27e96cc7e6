/** Names of which none may be used twice. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  /** Where the search for each name ended, so that many namesakes take no quadratic time. */
  private readonly counts = new Map<string, number>();

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** Takes `wanted`, or else the first of `wanted_2`, `wanted_3` and so on that is free. */
  claim(wanted: string): string {
    let [name, count] = [wanted, this.counts.get(wanted) ?? 1];
    while (this.taken.has(name)) name = `${wanted}_${++count}`;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}
