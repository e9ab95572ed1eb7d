// What the description says of an operation, made ready for judging requests.
import type {
  Operation as Described,
  Parameter as DescribedParameter,
  Place,
  Requirement,
  Response,
} from '@specdom/description';
import {
  type FieldEncoding,
  type ParameterDescription,
  places,
  readEncodings,
  readParameter,
} from '@specdom/values/internal';
import { type MediaType, parseMediaType } from '../media-types.js';
import type { RequestSchema, Schemas } from './schemas.js';
import { successesAmong } from './successes.js';

export interface Parameter extends ParameterDescription<Place>, RequestSchema {
  readonly isFile: boolean;
  /** Changes a decoded value, or `undefined` for none, before it is judged. */
  readonly adjust?: (value: unknown) => unknown;
}

export interface BodyType extends RequestSchema {
  readonly mediaType: MediaType;
  /** Of the fields of a form. */
  readonly encodings: ReadonlyMap<string, FieldEncoding>;
}

export interface Scheme {
  readonly id: string;
  readonly type: string | undefined;
  readonly scheme: string | undefined;
  readonly location: string | undefined;
  readonly name: string;
}

/** OpenAPI 3, Parameter Object: these are described in other ways. */
const IGNORED_HEADERS = /^(?:accept|content-type|authorization)$/i;

export class Operation {
  readonly parameters: readonly Parameter[];
  /** OpenAPI 2's `formData`. */
  readonly formFields: readonly Parameter[];
  /** None if it takes no body. */
  readonly bodyTypes: readonly BodyType[];
  readonly needsBody: boolean;
  readonly responses: readonly Response[];
  /** The media types that `Accept` is compared with. None if a success has no content. */
  readonly successTypes: readonly MediaType[];
  /** One of these lists must be met. */
  readonly security: readonly (readonly Scheme[])[];

  constructor(
    readonly described: Described,
    /** OpenAPI 2.0 ignores no header parameter, and keeps a response's examples beside its schema. */
    readonly isSwagger: boolean,
    schemas: Schemas,
  ) {
    const prepare = ({ place, schema }: DescribedParameter): Parameter => ({
      ...readParameter(places, place),
      ...schemas.ofRequest(schema),
      isFile: place.at('type').text === 'file',
    });
    this.parameters = described.parameters
      .filter((one) => isSwagger || one.in !== 'header' || !IGNORED_HEADERS.test(one.name))
      .map(prepare);

    const { contents = [], fields = [], required = false } = described.body ?? {};
    this.formFields = fields.map(prepare);
    this.bodyTypes = contents.map(({ mediaType, schema, place }) => ({
      mediaType: parseMediaType(mediaType),
      encodings: readEncodings(places, place),
      ...schemas.ofRequest(schema),
    }));
    // A form that lacks a required field is refused with that field's name.
    this.needsBody = required && fields.length === 0;
    this.responses = described.responses;
    this.successTypes = successTypesOf(this.responses);
    this.security = described.security.map((requirements) => requirements.map(schemeOf));
  }

  /** By its code, or else by its range, or else the default. */
  responseFor(status: number): Response | undefined {
    const withKey = (key: string) =>
      this.responses.find((response) => response.status.toLowerCase() === key);
    return withKey(String(status)) ?? withKey(`${String(status)[0]}xx`) ?? withKey('default');
  }
}

function successTypesOf(responses: readonly Response[]): MediaType[] {
  const written = successesAmong(responses)
    // RFC 9110 §15.3.5 and §15.3.6: these have no content, whatever is described.
    .filter(({ status }) => status !== '204' && status !== '205')
    .flatMap(({ contents }) => contents.map(({ mediaType }) => mediaType));
  return Array.from(new Set(written), parseMediaType);
}

function schemeOf({ name: id, place }: Requirement): Scheme {
  const [type, scheme, location, name = ''] = ['type', 'scheme', 'in', 'name'].map(
    (field) => place.at(field).text,
  );
  return { id, type, scheme, location, name };
}
