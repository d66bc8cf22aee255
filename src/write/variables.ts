import { isTexFormat } from "../document/tree.ts";

/** The front matter's keys, read as pandoc's templates read their variables. */
export class Variables {
  constructor(private readonly values: Record<string, unknown>) {}

  /** A single value counts as a list of one, and a map as its `key=value` pairs. */
  list(name: string): string[] {
    return [this.values[name]].flat().flatMap((value) => {
      if (value === undefined || value === null || value === false || value === "") return [];
      return typeof value === "object" ? Object.entries(value).map((pair) => pair.join("=")) : String(value);
    });
  }

  text(name: string): string | undefined {
    return this.list(name)[0];
  }

  flag(name: string, otherwise = false): boolean {
    const value = this.values[name];
    return value === undefined ? otherwise : Boolean(value) && !/^(false|no|off)$/i.test(String(value));
  }

  /** `[a,b]`, or nothing for no values. */
  options(name: string): string {
    const values = this.list(name);
    return values.length > 0 ? `[${values.join(",")}]` : "";
  }

  /** What `write` makes of a variable, if it is set. */
  with(name: string, write: (value: string) => string): string | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : write(value);
  }

  /** Each value with pandoc's raw fences and spans unwrapped, and those for other formats left out. */
  raw(name: string, isWanted: (format: string) => boolean): string[] {
    const unwrap = (format: string, content: string): string => (isWanted(format) ? content : "");
    return this.list(name).map((value) =>
      value
        .replace(/^ *(`{3,}|~{3,}) *\{=(\w+)\} *\n([\s\S]*?)^ *\1 *$/gm, (...parts) => unwrap(parts[2], parts[3]))
        .replace(/`([^`]*)`\{=(\w+)\}/g, (...parts) => unwrap(parts[2], parts[1])),
    );
  }

  /** The TeX of a variable, without what is plainly meant for a web page's head. */
  rawTex(name: string): string {
    return this.raw(name, isTexFormat)
      .map((value) => value.replace(/^ *<(style|script)\b[\s\S]*?<\/\1>|^ *<(link|meta)\b[^>]*>/gm, "").trim())
      .join("\n");
  }
}
