import { execSync } from "node:child_process";

/** Tests that run the command use `dist`, which must match the source. */
export default function buildFirst() {
  execSync("npm run --silent build", { stdio: "inherit" });
}
