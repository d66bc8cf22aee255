import { Curve } from "../../geometry/curve.ts";
import { Vector } from "../../geometry/vector.ts";

/**
 * A plotter alphabet for `showLabels`, so that no method of a diagram needs a font. Each word is a character and
 * its strokes, split by slashes. A stroke is points, each an x from 0 to 2 and a y from 0 to 4.
 */
const ALPHABET =
  "A0003142320/0222 B00041423122110/0212/0010 C241403011020 D00041423211000 E24040020/0212 F240400/0212 " +
  "G2414030110202212 H0004/2024/0222 I0020/1014/0424 J24211001 K0004/240220 L040020 M0004122420 N00042024 " +
  "O10010314232110 P000414231202 Q10010314232110/1120 R000414231202/1220 S241403211000 T0424/1410 U04002024 " +
  "V041024 W0400122024 X0024/0420 Y041224/1210 Z04240020 00004242000/0123 1031410/0020 2031423220020 " +
  "304242000/1222 4040222/2420 524040222211000 6240400202202 7042410 80004242000/0222 9002024040222 " +
  "-0222 _0020 .1010 ,1100 '1413 +0222/1113 ?0314231211/1010";

/** A string as lines one unit high, centred on the origin. Lower case is small capitals, and what is unknown is "?". */
export function strokeLetters(text: string): Curve[] {
  const words = ALPHABET.split(" ");
  const characters = [...text];
  return characters.flatMap((character, i) => {
    if (character === " ") return [];
    const capital = character.toUpperCase();
    const strokes = (words.find((word) => word[0] === capital) ?? words.at(-1)!).slice(1).split("/");
    const [left, height] = [0.75 * (i - characters.length / 2) + 0.125, capital === character ? 1 : 0.7];
    const point = ([x, y]: string): Vector => new Vector(left + Number(x) / 4, (Number(y) / 4) * height - 0.5);
    return strokes.map((stroke) => Curve.through(stroke.match(/../g)!.map(point)));
  });
}
