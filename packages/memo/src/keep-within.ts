import { pictureHeaderOf } from "./writing/picture-header";

/** What Typst holds after a memo, in bytes. It has a picture twice: decoded, and parted into channels for the PDF. */
const HELD = { perCharacter: 300, perPixel: 8 };

interface Material {
  json: string;
  assets: ReadonlyMap<string, Uint8Array>;
}

/** Told of each memo in turn, it answers how many of the latest ones Typst can remember in about so many bytes. */
export function keepWithin(bytes: number): (memo: Material) => number {
  const kept: number[] = [];
  return (memo) => {
    kept.push(heldFor(memo));
    while (sum(kept) > bytes) kept.shift();
    return kept.length;
  };
}

function heldFor({ json, assets }: Material): number {
  // A drawing's size tells nothing of what it unpacks to.
  const pixels = [...assets.values()].map(pictureHeaderOf).map((each) => (each ? each.width * each.height : Infinity));
  return (
    HELD.perCharacter * json.length +
    HELD.perPixel * sum(pixels) +
    sum([...assets.values()].map(({ length }) => length))
  );
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
