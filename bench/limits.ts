// Documents that are just past a limit, or far past it.
const figure = (code: string): string => `~~~ts diagram\n${code}\n~~~\n`;

export const TOO_LARGE: Record<string, string> = {
  "A list of 20,500 items, after 60,000 paragraphs": "a\n\n".repeat(60_000) + "- a\n".repeat(20_500),
  "A listing of 20,500 lines": `~~~c\n${"int x;\n".repeat(20_500)}~~~\n`,
  "A table of 104,000 cells": `|a|b|c|d|e|f|g|h|\n${"|-".repeat(8)}|\n${"|1|2|3|4|5|6|7|8|\n".repeat(13_000)}`,
  "10,500 includes": "{{< include other.md >}}\n\n".repeat(10_500),
  "10,500 links in a paragraph": "[a](b) ".repeat(10_500),
  "1,100 steps": `## a\n\n${"a\n\n. . .\n\n".repeat(1100)}`,
  "An endless loop that prints lines of 20 characters": '~~~ts output\nfor (;;) console.log("-".repeat(20));\n~~~\n',
  "2⁶⁰ shapes": figure("let d = circle(1); for (let i = 0; i < 60; i++) d = hcat([d, d]); d"),
};
