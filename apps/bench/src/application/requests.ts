import { listOf } from "../loads/load.js";
import { type Draw, drawFrom, type ObjectOutline, type Outline, oneOf } from "./outlines.js";

function validValue(outline: Outline, draw: Draw): unknown {
  switch (outline.kind) {
    case "boolean":
      return draw(0, 1) === 1;
    case "email":
      return `first.last${draw(0, 999)}@example.com`;
    case "uuid":
      return `${draw(0x1000_0000, 0xffff_ffff).toString(16)}-7c1e-4b2a-9f3d-5e8a${draw(10_000_000, 99_999_999)}`;
    case "date":
      return `${draw(1950, 2030)}-0${draw(1, 9)}-${draw(10, 28)}`;
    case "text":
      return `Words ${draw(0, 999)} that someone typed into a field`.slice(
        0,
        draw(outline.min, Math.min(outline.max, 40)),
      );
    case "integer":
      return draw(outline.min, outline.max);
    case "number":
      return draw(outline.min, outline.max - 1) + 0.25;
    case "pattern":
      return outline.example(draw(0, 999));
    case "choice":
      return oneOf(draw, outline.values);
    case "list":
      return listOf(draw(1, 4), () => validValue(outline.item, draw));
    case "object":
      return validObject(outline, draw);
  }
}

function validObject({ fields }: ObjectOutline, draw: Draw): Record<string, unknown> {
  const sent = fields.filter(({ optional }) => !optional || draw(0, 2) > 0);
  return Object.fromEntries(sent.map(({ name, value }) => [name, validValue(value, draw)]));
}

/** A value with one fault. */
function invalidValue(outline: Outline, draw: Draw): unknown {
  switch (outline.kind) {
    case "text":
      return "x".repeat(oneOf(draw, [outline.min - 1, outline.max + 1]));
    case "integer":
      return oneOf(draw, [outline.min - 1, outline.max + 1, outline.min + 0.5]);
    case "number":
      return oneOf(draw, [outline.min - 1, outline.max + 1]);
    case "list":
      return draw(0, 3) === 0
        ? listOf(outline.max + 1, () => validValue(outline.item, draw))
        : [validValue(outline.item, draw), invalidValue(outline.item, draw)];
    case "object": {
      const { name, optional, value } = oneOf(draw, outline.fields);
      const isLeftOut = !optional && draw(0, 4) === 0;
      return { ...validObject(outline, draw), [name]: isLeftOut ? undefined : invalidValue(value, draw) };
    }
    default:
      return "Not that!";
  }
}

/** Rounds of inputs. A round has one for each schema, parsed from JSON as a server would get it. */
export function requestsFor(outlines: readonly Outline[], side: "valid" | "invalid", rounds: number): unknown[][] {
  const [draw, make] = [drawFrom(rounds), side === "valid" ? validValue : invalidValue];
  return listOf(rounds, () => outlines.map((outline) => JSON.parse(JSON.stringify(make(outline, draw)))));
}
