import { expect, test } from "vitest";
import { lit } from "../../support/command.ts";
import { describeWith, mustRun } from "../../support/tools.ts";

const DOCUMENT = `---
word: tide
wide: .8\\textwidth
empty: ""
isoff: false
ison: true
list: [a, b, c]
marked: "*low* & 50%"
people:
- {name: Ada, tags: [x, z]}
- {name: Grace}
place: {town: Pier, code: 7}
---
`;
const PARTIALS = { "part.tex": "<$it$>\n", "sub/person.tex": "$it.name$:$it.tags[+]$\n", "plain.tex": "$word$\n" };

describeWith(["pandoc"], "a template is filled in as by pandoc", () => {
  test.each([
    `$word$ \${word} \${ word } $$5 $absent$|$place.town$|$list$|$ison$|$place$`,
    "$marked$ $wide$",
    "a $-- not this\n$-- nor this\nb",
    "$if(word)$a$endif$$if(empty)$b$else$c$endif$$if(isoff)$d$elseif(list)$e$else$f$endif$",
    "$if(ison)$\none\n$else$\ntwo\n$endif$\n$if(absent)$\nthree\n$elseif(word)$\nfour\n$endif$\nend",
    "$for(list)$$list$$it$$sep$, $endfor$ $for(word)$[$word$]$endfor$ $for(absent)$x$endfor$",
    "$for(people)$\n$people.name$: $for(people.tags)$$people.tags$$sep$/$endfor$.\n$sep$\n--\n$endfor$\nend",
    "$list[; ]$ $list:part()[, ]$ $people:sub/person()[ ]$ $plain()$ $plain()/uppercase$.",
    "$word/uppercase$ $word/length$ $word/reverse$ $list/first$ $list/last$ $list/rest[,]$ $list/allbutlast/length$",
    "$for(place/pairs)$$it.key$=$it.value$ $endfor$$for(list/pairs)$$it.key/alpha/uppercase$$it.key/roman$ $endfor$.",
    '$word/left 8 "[" "]"$ $word/right 8 "[" "]"$ $word/center 8 "[" "]"$',
  ])("%j", (template) => {
    const args = ["talk.md", "-t", "latex", "--template", "t.tex"];
    const { dir, stdout, stderr } = lit({ "talk.md": DOCUMENT, "t.tex": `${template}\n`, ...PARTIALS }, args);
    expect([stdout, stderr]).toEqual([mustRun(["pandoc", ...args], dir), ""]);
  });
});

test.each([
  ["a\ncosts $5", "t.tex:2:7: this $ starts nothing"],
  ["\n$if(a)$\nb", "t.tex:2:1: this is never closed; end it with $endif$"],
  ["$endfor$", "t.tex:1:1: this $endfor$ belongs to no"],
  ["$a/shout$", 'no pipe "shout"'],
  ["$absent()$", 'cannot find the partial "absent.tex"'],
  ["$t()$", "nested too deeply"],
])("%j is refused", (template, reason) => {
  const { status, stderr } = lit({ "talk.md": DOCUMENT, "t.tex": template }, ["talk.md", "--template=t.tex"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(reason)]);
});

test("a template for a page gets the body, and text that stays text", () => {
  const files = {
    "talk.md": "---\ntitle: a < b\ntitel: used\n---\n\n*c*",
    "t.html": "<h1>$title$ $titel$ $extra$</h1>$body$",
  };
  const { stdout, stderr } = lit(files, ["talk.md", "-t", "html", "--template", "t", "-M", "extra=<i>"]);
  expect([stdout, stderr]).toEqual(["<h1>a &lt; b used &lt;i></h1><p><em>c</em></p>", ""]);
});
