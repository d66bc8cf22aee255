import { expect, test } from "vitest";
import { describeWith } from "../../support/tools.ts";
import { fence, openHtml, woven } from "./woven.ts";

const GLIDE = '[0, 8].map((x, i) => square(2).lw("none").fc(["red", "blue"][i]).named("a").translateX(x))';
const ROLL = 'animate(60, (t) => square(2).lw("none").fc("red").translateX(8 * t))';
const CODE = `::: alternatives morph\n${fence("c", "int kept = old;")}${fence("c", "// added\n  int kept = fresh;")}:::\n`;

/** Every flight is held at its start, so that nothing depends on how fast the machine is. */
async function open(source, to, options = {}) {
  const { html, warnings } = await woven(source, { to });
  expect(warnings).toEqual([]);
  const hold = `<script>{ const { animate } = Element.prototype; Element.prototype.animate = function (...given) {
    const animation = animate.apply(this, given); if (!window.isFree) animation.pause(); return animation; }; }</script>`;
  const opened = await openHtml(html.replace("<head>", `<head>${hold}`), {
    viewport: { width: 640, height: 480 },
    ...options,
  });
  if (to === "revealjs") await opened.page.waitForSelector(".reveal.ready");
  await opened.page.evaluate(() => document.fonts.ready);
  return opened;
}

/** Takes every flight to a share of its time, and gives how many animations there were. */
const seek = (page, share) =>
  page.evaluate(async (share) => {
    const animations = document.getAnimations().filter((each) => each.constructor === Animation);
    for (const each of animations) {
      if (share === "end") each.finish();
      else each.currentTime = share * each.effect.getTiming().duration;
    }
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return animations.length;
  }, share);

/** How far along its way the square is, from 0 to 1, and its colour. */
const squareOn = (page) =>
  page.evaluate(() => {
    const canvas = document.querySelector(".lit-canvas");
    const path = [...canvas.querySelectorAll("path")].find((each) =>
      each.checkVisibility({ opacityProperty: true, visibilityProperty: true }),
    );
    const [whole, own] = [canvas, path].map((each) => each.getBoundingClientRect());
    const [red, , blue] = getComputedStyle(path).fill.match(/\d+/g).map(Number);
    return {
      along: (own.left - whole.left) / (whole.width - own.width),
      red,
      blue,
      isStill: !path.closest(".lit-film"),
    };
  });

const pictureOf = (page, selector) => page.locator(selector).screenshot();

test("only a document that moves gets the scripts, and only those that it needs", async () => {
  const scriptsOf = async (source, to) => {
    const { html } = await woven(source, { to, fragment: true });
    return ["fly", "projector", "morphCode", "addPlayer"].filter((name) => html.includes(`function ${name}(`));
  };
  expect(await scriptsOf(fence("diagram", GLIDE) + CODE.replace(" morph", ""), "revealjs")).toEqual([]);
  expect(await scriptsOf(fence("diagram morph", GLIDE), "revealjs")).toEqual(["fly", "projector"]);
  expect(await scriptsOf(CODE, "revealjs")).toEqual(["fly", "morphCode"]);
  expect(await scriptsOf(fence("diagram", ROLL), "html")).toEqual(["fly", "projector", "addPlayer"]);
});

test("a film holds each bitmap once", async () => {
  const png = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";
  const code = `import { loadImage } from "lit-diagrams/node";
    const dot = image(loadImage(\`\${import.meta.dirname}/dot.png\`));
    animate(1, (t) => dot.translateX(t))`;
  const { html } = await woven(fence("diagram", code), { files: { "dot.png": Buffer.from(png, "base64") } });
  expect(/<template.*<\/template>/.exec(html)[0].split(png)).toHaveLength(2);
});

test("paper shows the same with or without morph, and an animation's last frame", async () => {
  const tex = async (info, code) => (await woven(fence(info, code), { to: "beamer", fragment: true })).html;
  expect(await tex("diagram morph", GLIDE)).toBe(await tex("diagram", GLIDE));
  const last = 'square(2).lw("none").fc("red").translateX(8).atop(phantom(square(2)))';
  expect(await tex("diagram", ROLL)).toBe(await tex("diagram", last));
});

test.each([
  [fence("diagram morph", "circle(1)"), "without steps"],
  [fence("ts morph", "1"), "is for a figure"],
  [fence("diagram morph", "[1, 2].map((r) => hcat(Array(2001).fill(circle(r))))"), "the limit is 2000"],
])("morph warns where it has no effect (%#)", async (source, reason) => {
  expect((await woven(source)).warnings).toEqual([expect.stringMatching(`^1:.*${reason}`)]);
});

test.each([
  ["animate(1, (t) => t)", "a frame of this animation is 0, not a diagram"],
  ["still(1e6, circle(1))", "the limit is 120 s"],
  ["still(10, hcat(Array(1000).fill(circle(1))))", "at most 6000 can play"],
])("%s is refused", async (code, reason) => {
  await expect(woven(fence("diagram", code))).rejects.toMatchObject({
    line: 2,
    reason: expect.stringContaining(reason),
  });
});

describeWith(["chromium"], "in a browser", () => {
  test("a figure morphs forwards and backwards, and ends on the still picture", async () => {
    const plain = await open(fence("diagram", GLIDE), "revealjs");
    const stills = [await pictureOf(plain.page, ".lit-canvas")];
    await plain.page.keyboard.press("ArrowRight");
    stills.push(await pictureOf(plain.page, ".lit-canvas"));

    const { page, errors } = await open(fence("diagram morph", GLIDE), "revealjs");
    await page.keyboard.press("ArrowRight");
    expect(await squareOn(page)).toEqual({ along: expect.closeTo(0), red: 255, blue: 0, isStill: false });
    await seek(page, 0.4);
    const midway = await squareOn(page);
    expect(midway.along).toBeGreaterThan(0.3);
    expect(midway.along).toBeLessThan(0.7);
    expect(midway.blue / 255).toBeCloseTo(midway.along, 1);
    await seek(page, "end");
    expect(await pictureOf(page, ".lit-canvas")).toEqual(stills[1]);

    await page.keyboard.press("ArrowLeft");
    await seek(page, 0.6);
    expect(await squareOn(page)).toMatchObject({ along: expect.closeTo(midway.along), isStill: false });
    await seek(page, "end");
    expect(await pictureOf(page, ".lit-canvas")).toEqual(stills[0]);

    // A step back in mid-flight turns round on the spot, and here the clock really runs.
    await page.keyboard.press("ArrowRight");
    await seek(page, 0.4);
    const turned = await page.evaluate(async () => {
      Reveal.prev();
      await null;
      const clock = document.querySelector(".lit-film").getAnimations()[0];
      await clock.ready;
      return clock.playbackRate;
    });
    expect(turned).toBe(-1);
    await page.waitForSelector(".lit-film", { state: "detached" });
    expect(await pictureOf(page, ".lit-canvas")).toEqual(stills[0]);
    expect(errors).toEqual([]);
  });

  test("tokens that stay move to their new places, and the rest fade", async () => {
    const { page, errors } = await open(CODE, "revealjs");
    const placeIn = (selector, word) =>
      page.evaluate(
        ([selector, word]) => {
          const walker = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
          while (!walker.nextNode().data.includes(word));
          const range = new Range();
          range.setStart(walker.currentNode, walker.currentNode.data.indexOf(word));
          const { left, top } = range.getBoundingClientRect();
          return { left, top, opacity: Number(getComputedStyle(walker.currentNode.parentElement).opacity) };
        },
        [selector, word],
      );
    const ghost = (word) => placeIn(".lit-ghosts:last-child", word);
    const [from, to] = [
      await placeIn(".lit-turn:first-of-type", "kept"),
      await placeIn(".lit-turn:last-of-type", "kept"),
    ];
    const at = ({ left, top }) => ({ left: expect.closeTo(left, 0), top: expect.closeTo(top, 0), opacity: 1 });

    await page.keyboard.press("ArrowRight");
    expect(await ghost("kept")).toEqual(at(from));
    expect([(await ghost("old")).opacity, (await ghost("fresh")).opacity]).toEqual([1, 0]);
    await seek(page, 0.4);
    const midway = await ghost("kept");
    expect([
      midway.left > from.left + 2,
      midway.left < to.left - 2,
      midway.top > from.top + 2,
      midway.top < to.top - 2,
    ]).not.toContain(false);
    await seek(page, 0.999);
    expect(await ghost("kept")).toEqual(at(to));
    await seek(page, "end");
    expect(await page.locator(".lit-ghosts, .lit-in-flight").count()).toBe(0);
    expect(await page.innerText(".lit-alternatives")).toMatch(/^\s*\/\/ added\s+int kept = fresh;\s*$/);

    await page.keyboard.press("ArrowLeft");
    await seek(page, 0.6);
    expect(await ghost("kept")).toEqual(at(midway));
    expect(errors).toEqual([]);
  });

  test("an animation plays when it is uncovered, backwards when it is covered, and not on a return", async () => {
    const { page, errors } = await open(`## A\n\n. . .\n\n${fence("diagram", ROLL)}## B\n\nb`, "revealjs");
    expect(await seek(page, 0.25)).toBe(0);
    await page.keyboard.press("ArrowRight");
    await seek(page, 0.25);
    expect((await squareOn(page)).along).toBeCloseTo(0.25);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowLeft");
    expect(await squareOn(page)).toMatchObject({ along: expect.closeTo(1), isStill: true });
    await page.keyboard.press("ArrowLeft");
    await seek(page, 0.25);
    expect((await squareOn(page)).along).toBeCloseTo(0.75);
    expect(errors).toEqual([]);
  });

  test("on a page, an animation has a scrubber", async () => {
    const { page, errors } = await open(fence("diagram width=40%", ROLL), "html");
    await page.waitForSelector(".lit-film");
    const scrubber = page.getByLabel("Time in seconds");
    await scrubber.fill("45");
    await expect.poll(async () => (await squareOn(page)).along, { timeout: 60_000 }).toBeCloseTo(0.75);
    await page.getByRole("button", { name: "Play" }).click();
    await expect.poll(async () => Number(await scrubber.inputValue()), { timeout: 60_000 }).toBeGreaterThan(45);
    await scrubber.fill("60");
    expect(await squareOn(page)).toMatchObject({ along: expect.closeTo(1), isStill: true });
    expect(errors).toEqual([]);
  });

  test("on a page, stepping back through a figure or alternatives morphs them", async () => {
    const { page, errors } = await open(`## A\n\n${fence("diagram morph", GLIDE)}## B\n\n${CODE}`, "html");
    for (const button of await page.getByLabel("Previous step").all()) await button.click();
    await seek(page, 0.6);
    expect(await squareOn(page)).toMatchObject({ along: expect.closeTo(0.5, 0), isStill: false });
    expect(await page.locator(".lit-in-flight").count()).toBe(2);
    await seek(page, "end");
    expect((await page.innerText(".lit-alternatives")).trim()).toBe("int kept = old;");
    expect(errors).toEqual([]);
  });

  test("nothing moves for a reader who asks for that", async () => {
    const source = `## A\n\n${fence("diagram morph", GLIDE)}${CODE}\n## B\n\n${fence("diagram", ROLL)}`;
    const { page } = await open(source, "revealjs", { reducedMotion: "reduce" });
    for (let step = 0; step < 4; step++) {
      await page.keyboard.press("ArrowRight");
      expect(await seek(page, 0.5)).toBe(0);
    }
    expect(await page.innerText("section.present h2")).toBe("B");
    const post = await open(fence("diagram width=40%", ROLL), "html", { reducedMotion: "reduce" });
    expect(await seek(post.page, 0.5)).toBe(0);
    await post.page.getByRole("button", { name: "Play" }).click();
    expect(await seek(post.page, 0.5)).toBe(1);
  });
});
