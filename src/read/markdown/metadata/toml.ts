import { parse, TomlError } from "smol-toml";
import type { VFile } from "vfile";
import { fail } from "../../../document/messages.ts";

const FRONT_MATTER = /^\+\+\+[ \t]*\n([\s\S]*?\n)\+\+\+[ \t]*\n/;

/** Respells front matter between lines of `+++` as YAML, with each key on the line where it was. */
export function withTomlAsYaml(source: string, name: string, file: VFile): string {
  const [whole, toml] = FRONT_MATTER.exec(source) ?? [];
  if (!whole || !toml || !/^\s*["\w.-]+\s*=/m.test(toml)) return source;
  const written = toml.split("\n").slice(0, -1);
  const lines = written.map(() => "#");
  try {
    for (const [key, value] of Object.entries(parse(toml))) {
      const own = written.findIndex((line, index) => lines[index] === "#" && /[\w-]+/.exec(line)?.[0] === key);
      lines[own < 0 ? lines.indexOf("#") : own] = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
    }
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
    fail(file, `invalid TOML: ${reason}`, { file: name, line: error.line + 1, column: error.column });
  }
  return `---\n${lines.join("\n")}\n---\n${source.slice(whole.length)}`;
}
