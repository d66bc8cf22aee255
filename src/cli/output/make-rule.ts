/** A rule that makes `target` depend on its sources, and an empty rule for each, so that Make survives its removal. */
export function makeRule(target: string, document: string[], others: string[]): string {
  const prerequisites = [...document, ...others].map((path) => ` \\\n  ${escapePath(path)}`).join("");
  return `${asTarget(target)}:${prerequisites}\n${others.map((path) => `\n${asTarget(path)}:\n`).join("")}`;
}

/** In a target, and only there, `%` would make a pattern, and `&:` a group. */
const asTarget = (path: string): string => escapePath(path).replaceAll("%", "\\%").replace(/&$/, "& ");

function escapePath(path: string): string {
  const escaped = path
    .replace(/[ #:*?[\]]/g, "\\$&")
    .replaceAll("$", "$$$$")
    .replaceAll("=", "$(strip =)")
    // Make has no spelling for these, but a wildcard matches them.
    .replace(/[;|\t\n\r]|\\(?![ #:*?[\]])|\)$/g, "?");
  // A tilde at the start would mean a home folder.
  return escaped.replace(/^~/, "[~]");
}
