// The media types in which a response can be given.
import type { Place, Response } from '@specdom/description';
import type { Shape } from '@specdom/values/internal';
import type { Operation } from '../description/operation.js';
import type { Schemas } from '../description/schemas.js';
import { essenceOf, isJson } from '../http.js';
import { type MediaType, mostSpecific, negotiate, parseMediaType } from '../media-types.js';
import { canWrite, OCTETS } from './bodies.js';
import { type Example, examplesIn, valueAt } from './examples.js';

/** For a range, the first of these that it covers and that the client accepts. */
const USUAL_TYPES = [
  OCTETS,
  'text/plain',
  'application/xml',
  'image/png',
  'audio/mpeg',
  'video/mp4',
];

export class Offer {
  #shape: Shape | undefined;
  #examples: readonly Example[] | undefined;

  /** @param itemSchema OpenAPI 3.2's, for a stream. */
  constructor(
    readonly type: MediaType,
    private readonly schemas: Schemas,
    private readonly schema: Place,
    private readonly readExamples: () => Example[],
    private readonly itemSchema?: Place,
  ) {}

  /** Whether the shape is that of one item of a stream, and not of the whole. */
  get isStream(): boolean {
    return !this.schema.exists && this.itemSchema?.exists === true;
  }

  get shape(): Shape {
    return (this.#shape ??= this.schemas.ofResponse(
      this.isStream ? this.itemSchema! : this.schema,
    ));
  }

  get examples(): readonly Example[] {
    return (this.#examples ??= this.readExamples());
  }

  get isDescribed(): boolean {
    return this.schema.exists || this.examples.length > 0;
  }

  /** Whether its schema asks for something else than a string. */
  get isStructured(): boolean {
    return this.shape.types.size > 0 && !this.shape.types.has('string');
  }

  /** By its schema, or by a media type that can hold nothing else. */
  get isFile(): boolean {
    const { essence } = this.type;
    return (
      this.schema.at('type').text === 'file' ||
      this.shape.anywhere('format').some((format) => format === 'binary' || format === 'file') ||
      (!this.isStructured &&
        !this.covers('application/json') &&
        (essence === OCTETS || !canWrite(essence)))
    );
  }

  covers(mediaType: string): boolean {
    return mostSpecific([this.type], parseMediaType(mediaType), (type) => type) !== undefined;
  }

  /** What goes in `Content-Type`, which cannot be a range. */
  concreteType(accept: string | undefined): string {
    const isConcrete = (text: string) => /^[\w.+-]+\/[\w.+-]+$/.test(essenceOf(text));
    if (isConcrete(this.type.text)) return this.type.text;
    const wished = (accept ?? '').split(',').map(essenceOf);
    const chosen = [...(this.isFile ? [] : ['application/json']), ...USUAL_TYPES, ...wished].find(
      (one) =>
        isConcrete(one) &&
        this.covers(one) &&
        negotiate(accept, [one], parseMediaType) &&
        (one !== OCTETS || this.isFile),
    );
    return chosen ?? (this.isFile ? OCTETS : 'application/json');
  }
}

/** OpenAPI 2.0 has one schema for all that the operation produces, and an example for each media type. */
function swaggerOffers({ place }: Response, { described }: Operation, schemas: Schemas): Offer[] {
  const examples = place.at('examples').children();
  const listed = described.produces;
  const types = listed.length > 0 ? listed : ['*/*', ...examples.map(({ key }) => String(key))];
  return types.map((text) => {
    const own = essenceOf(text === '*/*' ? 'application/json' : text);
    const read = () =>
      examples
        .filter(({ key }) => essenceOf(String(key)) === own)
        .map((example) => ({ name: String(example.key), value: valueAt(example) }));
    return new Offer(parseMediaType(text), schemas, place.at('schema'), read);
  });
}

const known = new WeakMap<Response, readonly Offer[]>();

/** JSON first, and last what the mock cannot write. None for a response without content. */
export function offersOf(
  response: Response | undefined,
  operation: Operation,
  schemas: Schemas,
): readonly Offer[] {
  if (response === undefined) return [];
  if (!known.has(response)) {
    const offers = operation.isSwagger
      ? swaggerOffers(response, operation, schemas)
      : response.contents.map(
          ({ mediaType, schema, place }) =>
            new Offer(
              parseMediaType(mediaType),
              schemas,
              schema,
              () => examplesIn(place),
              place.at('itemSchema'),
            ),
        );
    const rankOf = (offer: Offer) => {
      const { essence } = offer.type;
      if (operation.isSwagger && !offer.isDescribed) return 3;
      if (isJson(essence)) return 0;
      return canWrite(essence) || essence.includes('*') || !offer.isStructured ? 1 : 2;
    };
    known.set(
      response,
      offers.toSorted((a, b) => rankOf(a) - rankOf(b)),
    );
  }
  return known.get(response)!;
}
