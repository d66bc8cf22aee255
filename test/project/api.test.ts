import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { projectRoot } from "../support/command.ts";
import { scratch } from "../support/scratch.ts";

const packageJsonFullPath = join(projectRoot, "package.json");
const { exports } = JSON.parse(readFileSync(packageJsonFullPath, "utf8"));
const ENTRIES = Object.entries(exports).flatMap(([subpath, { types }]) =>
  types && subpath !== "./register" ? [[subpath.slice(2) || "index", types]] : [],
);

/** The library's report also has the base classes that it does not export, since their methods are public. */
function reportOf(types, includeForgottenExports) {
  const folder = scratch();
  const silent = { default: { logLevel: "none", addToApiReportFile: false } };
  const configObject = {
    projectFolder: projectRoot,
    mainEntryPointFilePath: types,
    newlineKind: "lf",
    compiler: {
      overrideTsconfig: {
        compilerOptions: { module: "nodenext", target: "es2023", types: [], skipLibCheck: true },
        files: [types],
      },
    },
    apiReport: {
      enabled: true,
      reportFileName: "report",
      reportFolder: folder,
      reportTempFolder: join(folder, "new"),
      includeForgottenExports,
    },
    messages: { compilerMessageReporting: silent, extractorMessageReporting: silent, tsdocMessageReporting: silent },
  };
  const config = ExtractorConfig.prepare({ configObject, configObjectFullPath: undefined, packageJsonFullPath });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => Object.assign(message, { handled: true }),
  });
  const report = readFileSync(join(folder, "report.api.md"), "utf8");
  return `${/```ts\n(.*)```/s
    .exec(report)[1]
    .replace(/^\s*\/\/.*\n/gm, "")
    .trim()}\n`;
}

// What is released stays for good: a line may be added to a report, but never removed. `vitest -u` writes them.
test.each(ENTRIES)("the exports of %s are those of its report", async (name, types) => {
  await expect(reportOf(types, name === "index")).toMatchFileSnapshot(`api/${name}.txt`);
});
