// The base paths that a server's URL stands for.
import type { Place, Server } from '@specdom/description';
import { percentDecoded } from '@specdom/values/internal';

/** The values of several variables multiply. */
const MOST_URLS = 100;
const ORIGIN = /^(?:[^/]*:)?\/\/[^/]*/;
/** Stands for any text in a pattern. No URL has it. */
const ANY = '\0';

const valuesOf = (variable: Place) => [
  ...new Set(
    [variable.at('default'), ...variable.at('enum').children()].flatMap(({ text }) => text ?? []),
  ),
];

/** With a slash at its start and none at its end, or else empty. */
function pathOf(url: string): string {
  const path = url.replace(ORIGIN, '').replace(/[?#].*/, '');
  return `/${path.replace(/^\.?\/|^\.$/, '')}`.replace(/\/+$/, '');
}

/** For the default of each variable, and for the values of its `enum`. */
export function listedPathsOf({ url, place }: Server): string[] {
  let urls = [url];
  for (const variable of place.at('variables').children()) {
    const values = valuesOf(variable);
    urls = urls
      .flatMap((one) => [
        ...new Set(values.map((value) => one.replaceAll(`{${variable.key}}`, () => value))),
      ])
      .slice(0, MOST_URLS);
  }
  return urls.map(pathOf);
}

/** A base path in which some variable takes any value: Server Variable Object, without `enum`. */
export class OpenPath {
  /** What stands between the variables, in small letters. */
  readonly #texts: readonly string[];
  /** How many segments it has with the defaults. */
  readonly depth: number;
  /** Without a fixed segment, the base path cannot be told from the app's other paths. */
  readonly hasFixedSegment: boolean;

  /** @param usual With the defaults. */
  constructor(
    readonly pattern: string,
    readonly usual: string,
  ) {
    this.#texts = pattern.split(ANY).map((text) => percentDecoded(text).toLowerCase());
    this.depth = usual.split('/').length - 1;
    this.hasFixedSegment = pattern.split('/').some((one) => one !== '' && !one.includes(ANY));
  }

  /** It uses no regular expression, in which a long path and several variables would take very long. */
  matches(segments: readonly string[]): boolean {
    const path = segments.map((one) => `/${percentDecoded(one).toLowerCase()}`).join('');
    const [first, ...others] = this.#texts;
    const last = others.pop();
    if (last === undefined) return path === first;
    let end = first.length;
    for (const text of others) {
      const at = path.indexOf(text, end);
      if (at === -1) return false;
      end = at + text.length;
    }
    return path.startsWith(first) && path.endsWith(last) && end <= path.length - last.length;
  }
}

/** A stretch of a URL: fixed text, or the default of a variable that takes any value. */
interface Stretch {
  readonly text: string;
  readonly isOpen: boolean;
}

function toOpenPath(stretches: readonly Stretch[]): OpenPath {
  const url = stretches.map(({ text }) => text).join('');
  const pathStart = ORIGIN.exec(url)?.[0].length ?? 0;
  let end = 0;
  const marked = stretches.map(({ text, isOpen }) => {
    const start = end;
    end += text.length;
    if (!isOpen) return text.slice(Math.max(0, pathStart - start));
    // A variable that holds the scheme and the host may hold a path too. One inside them may not.
    const reachesPath =
      end > pathStart || start === pathStart || (start === 0 && end === pathStart);
    return reachesPath ? ANY : '';
  });
  const path = marked.join('');
  // A value at the very start brings its own slash, or is empty.
  const pattern = path.startsWith(ANY) ? pathOf(path).slice(1) : pathOf(path);
  return new OpenPath(pattern, pathOf(url));
}

/** Those that `listedPathsOf` cannot list. A variable with too many values to list takes any. */
export function openPathsOf(server: Server): OpenPath[] {
  const variables = server.place.at('variables');
  if (!variables.exists) return [];
  let urls: Stretch[][] = [[]];
  server.url.split(/\{([^{}]*)\}/).forEach((text, at) => {
    const variable = at % 2 === 1 ? variables.at(text) : undefined;
    const values = variable ? valuesOf(variable) : [text];
    const isOpen =
      variable !== undefined &&
      (variable.at('enum').children().length === 0 || urls.length * values.length > MOST_URLS);
    const texts = isOpen ? [values.at(0) ?? text] : values;
    urls = urls.flatMap((url) => texts.map((one) => [...url, { text: one, isOpen }]));
  });
  const listed = new Set(listedPathsOf(server));
  return urls.map(toOpenPath).filter(({ pattern }) => !listed.has(pattern));
}
