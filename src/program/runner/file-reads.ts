// Learns which files a program reads by itself, so that a preview can watch them.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Streams, and most libraries, end in one of these. */
const READERS: [holder: object, names: string[]][] = [
  [fs, ["readFile", "readFileSync", "open", "openSync"]],
  [fs.promises, ["readFile", "open"]],
];
const NOT_THE_AUTHORS = /[\\/]node_modules[\\/]|^\/(proc|sys|dev)\//;
/** Each is looked at again whenever anything in its folder changes. */
const MOST_FILES = 1000;

/**
 * Starts noting. The function that it gives lists the files read so far, and those looked for in vain. It leaves out
 * whatever has been written meanwhile, or a program with a cache would set off its own next run for ever.
 */
export function noteFileReads(): () => string[] {
  const started = fileSystemTime();
  const wasThere = new Map<string, boolean>();
  function note(file: unknown): void {
    const path = pathOf(file);
    if (path && !wasThere.has(path) && wasThere.size < MOST_FILES && !NOT_THE_AUTHORS.test(path))
      wasThere.set(path, fs.existsSync(path));
  }
  for (const [holder, names] of READERS) {
    for (const name of names) {
      const apply: ProxyHandler<() => unknown>["apply"] = (read, self, args) => {
        // Opening with any other flag is for writing.
        if (!name.startsWith("open") || typeof args[1] !== "string" || args[1].startsWith("r")) note(args[0]);
        return Reflect.apply(read, self, args);
      };
      Reflect.set(holder, name, new Proxy(Reflect.get(holder, name), { apply }));
    }
  }
  syncBuiltinESMExports();
  return () =>
    [...wasThere.keys()].filter((path) => {
      const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
      return stats ? stats.isFile() && stats.ctimeMs < started : !wasThere.get(path);
    });
}

function pathOf(file: unknown): string | undefined {
  if (file instanceof URL) return file.protocol === "file:" ? fileURLToPath(file) : undefined;
  return typeof file === "string" ? resolve(file) : undefined;
}

/** The clock that stamps files lags behind `Date.now()`, by as much as passes between a save and the run after it. */
function fileSystemTime(): number {
  try {
    const folder = fs.mkdtempSync(join(tmpdir(), "lit-diagrams-"));
    const { ctimeMs } = fs.statSync(folder);
    fs.rmdirSync(folder);
    return ctimeMs;
  } catch {
    return Date.now();
  }
}
