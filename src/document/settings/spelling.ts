const bare = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, "");

/** Finds the names of a table however they are capitalised, and those that a name is a slip for. */
export class Spellings<Name extends string> {
  private readonly byLowerCase = new Map<string, Name>();

  constructor(rows: Record<Name, { aliases?: string[] }>) {
    for (const name of Object.keys(rows) as Name[]) {
      for (const spelling of [name, ...(rows[name].aliases ?? [])]) this.byLowerCase.set(spelling.toLowerCase(), name);
    }
  }

  find(written: string): Name | undefined {
    return this.byLowerCase.get(written.toLowerCase());
  }

  /** Authors have words of their own, so this is far stricter than `didYouMean`, which is for certain faults. */
  slipFor(written: string): Name | undefined {
    const slip = bare(written).replace("colour", "color");
    const known = [...this.byLowerCase];
    const match = known.find(([name]) => bare(name) === slip) ?? known.find(([name]) => isOneSlip(slip, bare(name)));
    return match?.[1];
  }
}

/** Two neighbours swapped; or in a longer word, one letter missing, added or changed. `logo2` is no slip. */
function isOneSlip(written: string, name: string): boolean {
  if (name.length < 4 || Math.abs(written.length - name.length) > 1 || /\d$/.test(written)) return false;
  let at = 0;
  while (at < name.length && written[at] === name[at]) at++;
  const agree = (inWritten: number, inName: number): boolean =>
    written.slice(at + inWritten) === name.slice(at + inName);
  if (written[at] === name[at + 1] && written[at + 1] === name[at] && agree(2, 2)) return true;
  return name.length > 4 && (agree(0, 1) || agree(1, 0) || (name.length > 5 && agree(1, 1)));
}
