// What was stored or posted, in the shape of an answer.
import { isRecord, type Shape } from '@specdom/values/internal';
import type { Answer, Reply } from './answer.js';
import { canWrite } from './bodies.js';
import { downloadOf } from './downloads.js';
import { fitted, shown, usualSampleOf } from './fitting.js';
import type { Layout } from './layout.js';
import {
  envelopeIn,
  isFreeForm,
  isLikeSome,
  listIn,
  namesIn,
  shareOf,
  unwrapped,
} from './likeness.js';
import { withName } from './names.js';
import type { Resource } from './store.js';
import { withoutWriteOnly } from './write-only.js';

/** A sample with the posted properties that its schema declares, at any depth, where they fit. */
function overlaid(sample: unknown, posted: unknown, given: Shape): unknown {
  const shape = given.narrowedTo(sample);
  if (isRecord(posted) && isRecord(sample) && !isFreeForm(shape)) {
    const parts = Object.entries(posted)
      .filter(([name]) => shape.declares(name))
      .map(([name, part]) => {
        const property = shape.property(name).alone;
        const own = Object.hasOwn(sample, name) ? sample[name] : usualSampleOf(property);
        return [name, overlaid(own, part, property)] as const;
      });
    return { ...sample, ...Object.fromEntries(parts) };
  }
  const itemShape = shape.items.alone;
  const items =
    Array.isArray(posted) && posted.every(isRecord) && itemShape.propertyNames.length > 0
      ? posted.map((item) => overlaid(usualSampleOf(itemShape), item, itemShape))
      : posted;
  const fitting = fitted(items, given);
  // A list that has lost all its items has nothing in common with what was posted.
  const isEmptied = Array.isArray(fitting) && fitting.length === 0 && fitting !== items;
  return fitting === undefined || isEmptied ? sample : fitting;
}

export class Presenter {
  /** @param isReading An answer to a read is the resource. One to a change may be only a receipt. */
  constructor(
    private readonly answer: Answer,
    private readonly layout: Layout,
    private readonly isReading: boolean,
  ) {}

  /** The answer to what is no resource: the sample, with the posted properties that it declares. */
  ofRequest(data: unknown, written: Shape | undefined): Reply {
    const { offer, sample } = this.answer;
    if (offer === undefined || !isRecord(data) || !isRecord(sample) || isFreeForm(offer.shape))
      return {};
    const posted = written ? withoutWriteOnly(data, written) : data;
    return { value: shown(overlaid(sample, posted, offer.shape), offer.shape) };
  }

  ofResource(resource: Resource): Reply {
    const { modified } = resource;
    const data = this.#dataOf(resource);
    const visible = resource.mediaType === undefined ? { data } : resource;
    const file = downloadOf(
      visible,
      this.answer,
      this.isReading,
      this.layout.writersOf(resource.name),
    );
    const { offer } = this.answer;
    if (file) {
      const isEncoded =
        offer?.shape.get('format') === 'byte' || offer?.shape.get('contentEncoding') === 'base64';
      return isEncoded ? { modified, value: file.bytes.toString('base64') } : { modified, file };
    }
    if (offer === undefined) return { modified };
    if (offer.isFile) {
      // A JSON or text file arrives as a value.
      const isContent =
        this.isReading &&
        (typeof data === 'string' ||
          canWrite(offer.type.essence) ||
          offer.covers('application/json'));
      return { modified, value: isContent ? data : undefined };
    }
    const value = this.#placed(data, resource.name, offer.shape, () => this.answer.sample);
    return { modified, value: this.#checked(value, offer.shape) };
  }

  ofList(resources: readonly Resource[]): Reply {
    const { offer } = this.answer;
    const list = offer?.isStream ? { items: offer.shape } : listIn(offer?.shape);
    if (offer === undefined || list === undefined) return {};
    const { property, items: shape } = list;
    const items = resources.flatMap((one) => {
      const item = this.#placed(this.#dataOf(one), one.name, shape, () => usualSampleOf(shape));
      const fitting = fitted(withoutWriteOnly(item, shape), shape);
      return fitting === undefined ? [] : [fitting];
    });
    if (items.length === 0 && resources.length > 0 && !this.isReading) return {};
    if (offer.isStream) return { value: items };
    const value = property === undefined ? items : within(this.answer.sample, property, items);
    return { value: this.#checked(value, offer.shape) };
  }

  /** `undefined` stands for the sample. */
  #checked(value: unknown, shape: Shape): unknown {
    return fitted(withoutWriteOnly(value, shape), shape);
  }

  /**
   * The data of a resource that a response may show. For stored bytes there is none, apart from the
   * name.
   */
  #dataOf({ data, mediaType, name }: Resource): unknown {
    if (mediaType !== undefined) return {};
    return this.layout.writersOf(name).reduce(withoutWriteOnly, data);
  }

  /**
   * Puts a resource where the response's schema has it: at the top, inside an envelope, or as the
   * properties that a receipt declares.
   */
  #placed(stored: unknown, name: string, shape: Shape, sample: () => unknown): unknown {
    if (!isRecord(stored)) return stored;
    const envelope = envelopeIn(shape, namesIn(stored));
    if (envelope !== undefined) {
      const inner = shape.property(envelope);
      return within(
        sample(),
        envelope,
        this.#itself(stored, name, inner, () => usualSampleOf(inner)),
      );
    }
    const list = listIn(shape);
    const isListed =
      list !== undefined &&
      !this.isReading &&
      shareOf(namesIn(stored), shape) === 0 &&
      (isFreeForm(list.items) || shareOf(namesIn(stored), list.items) > 0.5);
    if (!isListed) return this.#itself(stored, name, shape, sample);
    return list.property === undefined ? [stored] : within(sample(), list.property, [stored]);
  }

  #itself(stored: object, name: string, shape: Shape, sample: () => unknown): unknown {
    const data = unwrapped(stored, shape);
    const names = namesIn(data);
    const { models, parameter } = this.layout;
    const isWhole =
      names.length > 0 &&
      (this.isReading ||
        isFreeForm(shape) ||
        shareOf(names, shape) > 0.5 ||
        isLikeSome(shape, models, names));
    return isWhole ? data : overlaid(sample(), withName(data, { shape, parameter }, name), shape);
  }
}

const within = (envelope: unknown, property: string, value: unknown) => ({
  ...(isRecord(envelope) ? envelope : {}),
  [property]: value,
});
