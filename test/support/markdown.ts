/** A fenced chunk and the blank line after it: `fence("ts hide", "const a = 1;")` takes four lines. */
export const fence = (options, ...lines) => `\`\`\`${options}\n${lines.join("\n")}\n\`\`\`\n\n`;
