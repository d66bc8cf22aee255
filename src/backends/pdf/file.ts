import { deflateSync } from "node:zlib";

/** An indirect reference, as PDF spells it: `12 0 R`. */
export type Reference = `${number} 0 R`;

/** The numbered objects of a PDF file. It has no date and no random id, so equal input gives equal bytes. */
export class PdfFile {
  private readonly objects: Uint8Array[][] = [];

  /** A number for an object that is `put` later. */
  reserve(): Reference {
    return `${this.objects.push([])} 0 R`;
  }

  put(reference: Reference, ...parts: (string | Uint8Array)[]): Reference {
    this.objects[Number.parseInt(reference, 10) - 1] = parts.map((part) =>
      typeof part === "string" ? Buffer.from(part, "latin1") : part,
    );
    return reference;
  }

  add(object: string): Reference {
    return this.put(this.reserve(), object);
  }

  /** `entries` name the filter that the data is already encoded with. */
  addEncodedStream(entries: string, data: Uint8Array): Reference {
    return this.put(this.reserve(), `<< ${entries} /Length ${data.length} >>\nstream\n`, data, "\nendstream");
  }

  addStream(entries: string, content: string | Uint8Array): Reference {
    // Higher levels take three times as long on coordinates, to save a tenth.
    return this.addEncodedStream(`${entries} /Filter /FlateDecode`, deflateSync(content, { level: 3 }));
  }

  toBytes(trailerEntries: string): Uint8Array {
    const parts: Uint8Array[] = [];
    let length = 0;
    const append = (part: Uint8Array): void => {
      parts.push(part);
      length += part.length;
    };
    const text = (part: string): void => append(Buffer.from(part, "latin1"));
    text("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n");
    const table = this.objects.map((object, i) => {
      const entry = `${String(length).padStart(10, "0")} 00000 n \n`;
      text(`${i + 1} 0 obj\n`);
      object.forEach(append);
      text("\nendobj\n");
      return entry;
    });
    const size = table.length + 1;
    const trailer = `trailer\n<< /Size ${size} ${trailerEntries} >>\nstartxref\n${length}\n%%EOF\n`;
    text(`xref\n0 ${size}\n0000000000 65535 f \n${table.join("")}${trailer}`);
    return Buffer.concat(parts);
  }
}
