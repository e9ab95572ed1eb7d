// An operation of any version of OpenAPI, in one form.
import { toValue } from '@specdom/core';
import { parametersOf, type Place, places, withInherited } from '@specdom/validator/internal';
import {
  type ParameterDescription,
  readParameter,
  type Serialisation,
} from '@specdom/values/internal';
import sortBy from 'ramda/es/sortBy';
import { essenceOf } from '../http.js';
import type { RequestSchema, Schemas } from './schemas.js';

export interface Parameter extends ParameterDescription<Place>, RequestSchema {
  readonly isFile: boolean;
}

export interface BodyType extends RequestSchema {
  /** A media type, or a range such as `image/*`. */
  readonly range: string;
  /** For the fields of a form that name a style. */
  readonly encodings: readonly Serialisation[];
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
const FORMS = ['multipart/form-data', 'application/x-www-form-urlencoded'];

export class Operation {
  readonly isSwagger: boolean;
  /** As they are listed, those of the Path Item first. */
  readonly listed: readonly Place[];
  readonly parameters: readonly Parameter[];
  readonly parameterNames: ReadonlySet<string>;
  /** OpenAPI 2's `formData`. */
  readonly formFields: readonly Parameter[];
  /** The most specific first. None if it takes no body. */
  readonly bodyTypes: readonly BodyType[];
  readonly needsBody: boolean;
  readonly produces: readonly string[];
  /** One of these lists must be met. */
  readonly security: readonly (readonly Scheme[])[];

  constructor(
    readonly place: Place,
    pathItem: Place,
    private readonly root: Place,
    schemas: Schemas,
  ) {
    this.isSwagger = root.at('swagger').exists;
    const listed = withInherited(parametersOf(pathItem), parametersOf(place));
    this.listed = listed.map(({ item }) => item);
    const all = listed.map(({ target }): Parameter => {
      const description = readParameter(places, target);
      return {
        ...description,
        ...schemas.ofRequest(description.schema),
        isFile: target.at('type').text === 'file',
      };
    });
    this.parameters = all.filter(
      ({ location, name }) =>
        !['body', 'formData'].includes(location) &&
        (this.isSwagger || location !== 'header' || !IGNORED_HEADERS.test(name)),
    );
    this.parameterNames = new Set(this.parameters.map(({ name }) => name));
    this.formFields = all.filter(({ location }) => location === 'formData');

    const body = all.findLast(({ location }) => location === 'body');
    const consumes = body || this.formFields.length > 0 ? this.#mediaTypes('consumes') : undefined;
    const ranges = consumes?.length === 0 ? (body ? ['*/*'] : FORMS) : (consumes ?? []);
    const types = [
      ...ranges.map((range) => ({
        range,
        encodings: [],
        ...schemas.ofRequest(body?.schema ?? place.at('schema')),
      })),
      ...place
        .at('requestBody', 'content')
        .children()
        .map((type) => ({
          range: essenceOf(String(type.key)),
          encodings: encodingsOf(type),
          ...schemas.ofRequest(type.at('schema')),
        })),
    ];
    this.bodyTypes = sortBy(({ range }) => range.split('*').length, types);
    this.needsBody =
      body?.isRequired ?? toValue(place.at('requestBody', 'required').element) === true;
    this.produces = [
      ...new Set([
        ...this.#mediaTypes('produces'),
        ...place
          .at('responses')
          .children()
          .flatMap((response) =>
            response
              .at('content')
              .children()
              .map(({ key }) => essenceOf(String(key))),
          ),
      ]),
    ];

    const schemes = this.isSwagger
      ? root.at('securityDefinitions')
      : root.at('components', 'securitySchemes');
    const schemeOf = ({ key }: Place): Scheme => {
      const [type, scheme, location, name = ''] = ['type', 'scheme', 'in', 'name'].map(
        (field) => schemes.at(key, field).text,
      );
      return { id: String(key), type, scheme, location, name };
    };
    this.security = this.#ownOrRoots('security')
      .children()
      .map((requirement) => requirement.children().map(schemeOf));
  }

  #ownOrRoots(field: string): Place {
    return (this.place.at(field).exists ? this.place : this.root).at(field);
  }

  #mediaTypes(field: 'consumes' | 'produces'): string[] {
    return this.#ownOrRoots(field)
      .children()
      .map(({ text }) => essenceOf(text));
  }
}

function encodingsOf(mediaType: Place): Serialisation[] {
  const styled = mediaType
    .at('encoding')
    .children()
    .filter((encoding) => encoding.at('style').exists || encoding.at('explode').exists);
  return styled.map((encoding) => ({
    ...readParameter(places, encoding),
    name: String(encoding.key),
  }));
}
