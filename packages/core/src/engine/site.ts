import { type Code, joined, js, type Piece, Variable } from "../model/code.js";
import { pathOf } from "../model/container.js";
import { read } from "../value/property.js";

/** Where a value is, for the generated code that checks it. It is relative to that function's own `parent, key`. */
export interface Site {
  readonly path: readonly Piece[];
  readonly key: Piece;
  /** The value's container. It is made on the spot, unless it is asked for `often`, which valid input pays for. */
  readonly parent: (often?: "often") => Piece;
}

export const rootSite: Site = { path: [], key: js`key`, parent: () => js`parent` };

export const positionAt = (site: Site, often?: "often"): Code => js`${site.parent(often)}, ${site.key}`;

export const depthAt = (site: Site): Code => js`depth${site.path.length > 0 && js` + ${site.path.length}`}`;

export function pathAt(site: Site): Code {
  const below = js`[${joined(site.path, js`, `)}]`;
  return js`(parent === undefined ? ${below} : ${pathOf}(parent, key, ${below}))`;
}

/** The sites inside the container that `value` holds. Its `declaration` is complete once they have all been used. */
export function enter(site: Site, value: Variable) {
  const shared = new Variable("container");
  const create = (often?: "often") =>
    js`{ parent: ${site.parent(often)}, key: ${site.key}, value: ${value}, depth: ${depthAt(site)} }`;
  let isShared = false;
  const container = (often?: "often") => {
    if (often) isShared = true;
    return often ? shared : create();
  };
  return {
    container,
    siteOf: (key: Piece): Site => ({ path: [...site.path, key], key, parent: container }),
    declaration: () =>
      isShared &&
      js`
    const ${shared} = ${create("often")};`,
  };
}

/** `read` as an expression. V8 folds the test away, and undoes that if `Object.prototype` ever gains the key. */
export const emitRead = (object: Piece, key: string): Code =>
  js`(${key} in Object.prototype ? ${read}(${object}, ${key}) : ${object}[${key}])`;
