/** `start` is at the two bytes of the marker, which two of length follow. */
export interface JpegSegment {
  readonly marker: number;
  readonly start: number;
  readonly end: number;
  readonly data: Uint8Array;
}

const START_OF_SCAN = 0xda;
const BASELINE_OR_PROGRESSIVE_FRAMES = [0xc0, 0xc1, 0xc2];
const PROFILE = 0xe2;

/** The segments of a JPEG file that come before its pixels. */
export function jpegSegments(bytes: Uint8Array): JpegSegment[] {
  const segments = [];
  for (let start = 2; bytes[start] === 0xff && bytes[start + 1] !== START_OF_SCAN; ) {
    const marker = bytes[start + 1]!;
    const isPadding = marker === 0xff;
    const end = isPadding ? start + 1 : start + 2 + bytes[start + 2]! * 256 + bytes[start + 3]!;
    segments.push({ marker, start, end, data: bytes.subarray(start + 4, end) });
    start = end;
  }
  return segments;
}

/** How many channels a baseline or progressive JPEG has; 0 for any other. */
export function jpegComponents(bytes: Uint8Array): number {
  return jpegSegments(bytes).find(({ marker }) => BASELINE_OR_PROGRESSIVE_FRAMES.includes(marker))?.data[5] ?? 0;
}

/** The ICC profile, which comes in numbered parts. Undefined if there is none, or it is cut short or unsuitable. */
export function jpegProfile(bytes: Uint8Array): Uint8Array | undefined {
  const parts = jpegSegments(bytes)
    .filter(({ marker, data }) => marker === PROFILE && letters(data, 0, 12) === "ICC_PROFILE\0")
    .sort((a, b) => a.data[12]! - b.data[12]!);
  const profile = Uint8Array.from(parts.flatMap(({ data }) => [...data.subarray(14)]));
  const suitsPixels = letters(profile, 16, 20) === ({ 1: "GRAY", 3: "RGB " } as const)[jpegComponents(bytes)];
  return suitsPixels && new DataView(profile.buffer).getUint32(0) <= profile.length ? profile : undefined;
}

const letters = (bytes: Uint8Array, from: number, to: number): string =>
  String.fromCharCode(...bytes.subarray(from, to));
