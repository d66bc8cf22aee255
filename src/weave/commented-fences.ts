const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)/;

/**
 * Blanks the marks of each HTML comment that holds a fence, keeping every line and column. markdown-unlit's users
 * hide their imports that way.
 */
export function uncoverCommentedFences(markdown: string): string {
  const lines = markdown.split("\n");
  let fence: string | undefined;
  let comment: { line: number; holdsFence: boolean } | undefined;
  for (const [index, line] of lines.entries()) {
    const [, marks, info = ""] = FENCE.exec(line) ?? [];
    if (fence) {
      if (marks?.startsWith(fence) && /^\s*(-->\s*)?$/.test(info)) fence = undefined;
      else continue;
    } else if (marks && !info.includes("`")) {
      fence = marks;
      if (comment) comment.holdsFence = true;
    } else if (/^[ \t]*<!--/.test(line)) comment ??= { line: index, holdsFence: false };
    if (!comment || fence || !line.includes("-->")) continue;
    if (comment.holdsFence) {
      lines[comment.line] = "";
      lines[index] = marks ? line.replace("-->", "") : "";
    }
    comment = undefined;
  }
  return lines.join("\n");
}
