import type { Direction } from './directions.js';

const HEAD = `import type * as models from './models.js';
import { misfitOf } from './validators.js';

export class DecodeError extends Error {
  /** A JSON Pointer to the part of the value that does not fit. */
  readonly pointer: string;

  constructor(message: string, pointer: string) {
    super(message);
    this.name = 'DecodeError';
    this.pointer = pointer;
  }
}

export interface Decoder<Model> {
  /** The schema's name in the description. */
  readonly definitionName: string;
  /** Absent for the decoder of the model that has no direction. */
  readonly direction?: 'request' | 'response';
  /** Gives the value itself if it fits the schema, and throws a \`DecodeError\` if not. */
  decode(json: unknown): Model;
  is(json: unknown): json is Model;
}

function decoder<Model>(definitionName: string, index: number, direction?: 'request' | 'response'): Decoder<Model> {
  return {
    definitionName,
    ...(direction && { direction }),
    decode(json) {
      const misfit = misfitOf(index, json);
      if (misfit === undefined) return json as Model;
      const place = misfit.pointer === '' ? '' : \`\${misfit.pointer}: \`;
      const shown = String(JSON.stringify(json)).slice(0, 200);
      throw new DecodeError(\`\${definitionName}: \${place}\${misfit.message}. JSON: \${shown}\`, misfit.pointer);
    },
    is: (json): json is Model => misfitOf(index, json) === undefined,
  };
}
`;

export interface Decoded {
  /** The schema's name in the description. */
  readonly name: string;
  readonly identifier: string;
  readonly direction?: Direction;
}

/** Each decoder calls the check of its own index. */
export function decodersModule(models: readonly Decoded[]): string {
  const lines = models.map(
    ({ name, identifier, direction }, index) =>
      `export const ${identifier}Decoder = decoder<models.${identifier}>(${JSON.stringify(name)}, ${index}${direction ? `, '${direction}'` : ''});\n`,
  );
  return `${HEAD}\n${lines.join('')}`;
}
