import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "../../node/usage-error.ts";
import { script, serialise } from "../../write/html/hast.ts";
import { type ChangedSlide, changedSlides } from "./changed-slides.ts";
import client from "./client.js?raw";
import overlayStyle from "./overlay.css?raw";
import retouch from "./retouch.js?raw";

const LOOPBACK = "127.0.0.1";
/** A page elsewhere can point its own name at this machine, but cannot make the browser send one of these. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const USUAL_PORT = 4747;
const PORTS_TRIED = 20;
const BLANK = '<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>lit-diagrams</title></head></html>';

/** What the overlay says. */
export interface Notice {
  kind: "fault" | "busy";
  text: string;
}

/** How a page differs from the one before. */
interface Change {
  from: string;
  slides: ChangedSlide[] | undefined;
  /** The ids of the slides whose source was edited. Absent if the page did not change through any edit. */
  edited: string[] | undefined;
}

/** Serves the last good version of one self-contained page, and tells browsers of changes. It never opens a file. */
export class PreviewServer {
  private readonly server = createServer((request, response) => this.respond(request, response));
  private readonly listeners = new Set<ServerResponse>();
  private page = BLANK;
  private version = "";
  private notice: Notice | undefined;
  private warnings: string[] = [];

  /** Gives the address. With no port, it takes the first free one from the usual port on. */
  async listen(port: number | undefined): Promise<string> {
    const ports = port === undefined ? Array.from({ length: PORTS_TRIED }, (_, index) => USUAL_PORT + index) : [port];
    for (const candidate of ports) {
      try {
        await once(this.server.listen(candidate, LOOPBACK), "listening");
        return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
      }
    }
    throw new UsageError(`port ${ports[0]} is in use; choose another with --port`);
  }

  /** Without `warnings`, those of the last page stay. */
  show(page: string, { edited, warnings = this.warnings }: { edited?: string[]; warnings?: string[] }): void {
    const isNew = page !== this.page;
    const change = isNew ? { from: this.version, slides: changedSlides(this.page, page), edited } : undefined;
    if (isNew) this.version = randomUUID();
    this.page = page;
    this.notice = undefined;
    this.warnings = warnings;
    for (const listener of this.listeners) this.sendState(listener, change);
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    for (const listener of this.listeners) this.sendState(listener);
  }

  private sendState(listener: ServerResponse, change?: Change): void {
    const { version, notice, warnings } = this;
    listener.write(`data: ${JSON.stringify({ version, notice, warnings, ...change })}\n\n`);
  }

  private respond({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): void {
    const begin = (status: number, type: string): ServerResponse =>
      response.writeHead(status, {
        "content-type": `${type}; charset=utf-8`,
        "cache-control": "no-store",
        "x-content-type-options": "nosniff",
      });
    const [path] = url.split("?");
    if (!OWN_HOST.test(headers.host ?? "")) begin(403, "text/plain").end("The preview answers only to localhost.\n");
    else if (method !== "GET" && method !== "HEAD") begin(405, "text/plain").end("The preview can only be read.\n");
    else if (path === "/") begin(200, "text/html").end(this.pageWithClient());
    else if (path === "/events" && method === "GET") {
      begin(200, "text/event-stream").write("retry: 500\n");
      this.listeners.add(response.on("close", () => this.listeners.delete(response)));
      this.sendState(response);
    } else begin(404, "text/plain").end("The preview serves only the document.\n");
  }

  /** The client comes first, so that it sees the page as it was sent, and no slip in raw HTML can swallow it. */
  private pageWithClient(): string {
    const properties = { type: "module", id: "lit-preview", dataVersion: this.version, dataStyle: overlayStyle };
    return this.page.replace("<head>", () => `<head>${serialise([script(`${retouch}\n${client}`, properties)])}`);
  }
}
