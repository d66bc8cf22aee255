import type { Place } from "../../document/place.ts";
import { evaluate, isTrue, literal, type Value } from "./expression.ts";

const STYLES = ["verb", "tt", "math", "poly", "code", "newcode", "markdown"] as const;
export type Style = (typeof STYLES)[number];

/** The version of lhs2TeX whose directives these are. */
const VERSION = 124;
/** The usual ways to keep code off the page. GHC never reads the directive, so it still compiles that code. */
const ONLY_HIDES = /^\(?\s*(False|false|0)\s*\)?$/;

/** The source as one style reads it. */
class View {
  /** No style is 0, which a variable that is not set would equal. */
  variables = new Map<string, Value>(STYLES.map((style, index) => [style, index + 1]));
  private readonly levels: { isActive: boolean; wasTaken: boolean }[] = [];

  constructor(
    style: Style,
    flags: Record<string, boolean | string>,
    private readonly isTyped: boolean,
    private readonly seesHidden = false,
  ) {
    this.variables.set("style", this.variables.get(style)).set("version", VERSION).set("haskell", 0).set("agda", 1);
    for (const [name, value] of Object.entries(flags)) {
      this.variables.set(name, typeof value === "string" ? (literal(value) ?? value) : value);
    }
  }

  get isActive(): boolean {
    return this.levels.at(-1)?.isActive ?? true;
  }

  evaluate(expression: string): Value {
    return evaluate(expression, this.variables, this.isTyped);
  }

  open(): void {
    this.levels.push({ isActive: false, wasTaken: !this.isActive });
  }

  branch(condition: string): void {
    const wasTaken = this.levels.pop()?.wasTaken ?? false;
    const holds = !wasTaken && isTrue(this.evaluate(condition));
    const isSeen = !wasTaken && this.seesHidden && ONLY_HIDES.test(condition);
    this.levels.push({ isActive: holds || isSeen, wasTaken: wasTaken || holds });
  }

  close(): void {
    this.levels.pop();
  }
}

/**
 * Follows `%if` and `%let`. The page is the source in the style that was asked for. The program is the source in
 * the style `newcode`, and also what `%if False` hides.
 */
export class Conditions {
  /** The conditionals that have no `%endif` yet. */
  readonly open: { at: Place; hasElse: boolean }[] = [];
  private readonly views: [page: View, code: View, program: View];

  constructor(style: Style, flags: Record<string, boolean | string>, isTyped: boolean) {
    const codeStyle = style === "code" ? style : "newcode";
    this.views = [
      new View(style, flags, isTyped),
      new View(codeStyle, flags, isTyped),
      new View(codeStyle, flags, isTyped, true),
    ];
  }

  get isShown(): boolean {
    return this.views[0].isActive;
  }

  get isRun(): boolean {
    return this.views[2].isActive;
  }

  /** Whether directives count here. */
  get isRead(): boolean {
    return this.isShown || this.views[1].isActive;
  }

  isSet(name: string): boolean {
    return isTrue(this.views[0].variables.get(name));
  }

  begin(condition: string, at: Place): void {
    this.open.push({ at, hasElse: false });
    for (const view of this.views) view.open();
    this.branch(condition);
  }

  branch(condition: string): void {
    for (const view of this.views) view.branch(condition);
  }

  end(): void {
    this.open.pop();
    for (const view of this.views) view.close();
  }

  /** Gives what sets the variables back to what they are now. */
  remember(): () => void {
    const kept = this.views.map((view) => [view, new Map(view.variables)] as const);
    return () => {
      for (const [view, variables] of kept) view.variables = variables;
    };
  }

  assign(name: string, expression: string): void {
    const [page, code, program] = this.views;
    if (page.isActive) page.variables.set(name, page.evaluate(expression));
    if (!code.isActive) return;
    const value = code.evaluate(expression);
    for (const view of [code, program]) view.variables.set(name, value);
  }
}
