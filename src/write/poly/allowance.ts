/** In characters. Each token takes hundreds of bytes, and is kept until the whole document has been seen. */
const MOST = { inline: 10_000, code: 1_000_000, tex: 16_000_000 };

type Refuse = (reason: string) => never;

/** How much code one document has had set, and how much TeX that made. */
export class PolyAllowance {
  private readonly spent = { code: 0, tex: 0 };

  spend(kind: "code" | "tex", size: number, refuse: Refuse): void {
    this.spent[kind] += size;
    if (this.spent[kind] <= MOST[kind]) return;
    const what = kind === "code" ? "code" : "TeX for code";
    refuse(`poly takes ${MOST[kind]} characters of ${what} in one document; split it`);
  }
}

export function checkInlineCode(code: string, refuse: Refuse): void {
  if (code.length > MOST.inline) refuse(`inline code can have at most ${MOST.inline} characters`);
}
