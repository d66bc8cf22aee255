// Measures `lit-diagrams serve` on a copy of the example talk.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { withScratchFolder } from "../src/node/scratch-folder.ts";

import { projectFile } from "./measure.ts";

/** An author types for at least this long between saves. */
const PAUSE_MS = 700;
const WARM_UP_SAVES = 3;
/** Makes the server collect its garbage when asked, and say what is left. */
const MEMORY_PROBE = 'data:text/javascript,process.on("message",()=>{gc();gc();process.send(process.memoryUsage())})';

/** A word in prose leaves the program as it is. In an inline expression it changes the program. */
export type Edit = "prose" | "code";

interface Preview {
  server: ChildProcess;
  url: string;
  /** Saves the talk with this word on its first frame. */
  save(word: string, edit?: Edit): void;
}

function withPreview<Result>(nodeFlags: string[], use: (preview: Preview) => Promise<Result>): Promise<Result> {
  return withScratchFolder(async (folder) => {
    const path = join(folder, "talk.md");
    const talk = readFileSync(projectFile("examples/talk.md"), "utf8");
    const save = (word: string, edit: Edit = "prose"): void =>
      writeFileSync(
        path,
        talk.replace(/^## .*\n/m, (title) => `${title}\n${edit === "code" ? `\`{ts} "${word}"\`` : word}\n`),
      );
    save("first");
    const args = [...nodeFlags, projectFile("dist/cli.cjs"), "serve", path, "--port", "0"];
    const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "ignore", "ipc"] });
    try {
      const [address] = await once(server.stdout as NodeJS.ReadableStream, "data");
      return await use({ server, url: String(address).trim(), save });
    } finally {
      server.kill();
    }
  });
}

/** Milliseconds from writing the file until Chromium has the new slide in place and has drawn a frame, sorted. */
export function saveToUpdateTimes(executablePath: string, edit: Edit, saves = 40): Promise<number[]> {
  return withPreview([], async ({ url, save }) => {
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-background-networking"],
    });
    try {
      const page = await browser.newPage();
      await page.goto(url);
      await page.waitForSelector(".reveal.ready");
      while (!(await page.innerText("section.present")).includes("first")) await page.keyboard.press("ArrowRight");
      const times: number[] = [];
      for (let count = 0; count < WARM_UP_SAVES + saves; count++) {
        const word = `save${count}.`;
        const shown = page.evaluate<number>(`new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            if (!document.querySelector("section.present")?.textContent.includes("${word}")) return;
            observer.disconnect();
            requestAnimationFrame(() => resolve(Date.now()));
          });
          observer.observe(document.querySelector(".slides"), { childList: true, subtree: true });
        })`);
        await sleep(PAUSE_MS);
        const savedAt = Date.now();
        save(word, edit);
        times.push((await shown) - savedAt);
      }
      return times.slice(WARM_UP_SAVES).sort((a, b) => a - b);
    } finally {
      await browser.close();
    }
  });
}

export interface MemorySample {
  rebuilds: number;
  heapMegabytes: number;
  residentMegabytes: number;
}

/** The server's memory after collecting garbage, at ten points along a run of rebuilds. */
export function memoryOverRebuilds(rebuilds = 500): Promise<MemorySample[]> {
  return withPreview(["--expose-gc", "--import", MEMORY_PROBE], async ({ server, url, save }) => {
    const samples: MemorySample[] = [];
    for (let count = 1; count <= rebuilds; count++) {
      save(`save${count}.`);
      while (!(await (await fetch(url)).text()).includes(`save${count}.`)) await sleep(50);
      if (count % Math.ceil(rebuilds / 10) !== 0) continue;
      server.send("measure");
      const [{ heapUsed, rss }] = (await once(server, "message")) as [NodeJS.MemoryUsage];
      samples.push({ rebuilds: count, heapMegabytes: megabytes(heapUsed), residentMegabytes: megabytes(rss) });
    }
    return samples;
  });
}

const megabytes = (bytes: number): number => Math.round(bytes / 1e5) / 10;
