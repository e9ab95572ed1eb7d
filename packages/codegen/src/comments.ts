import type { JsonSchema } from '@specdom/values/internal';

/** A schema's doc comment, with its line break. The text can neither end the comment nor start a tag. */
export function docComment(schema: JsonSchema, indent: string): string {
  const { title, description, deprecated } =
    typeof schema === 'object' ? schema : ({} as Record<string, unknown>);
  const text = [title, description]
    .filter((part) => typeof part === 'string' && part.trim() !== '')
    .map((part) => (part as string).trim());
  const safe = [...new Set(text)]
    .join('\n\n')
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@/g, '\\@');
  const lines = [
    ...(safe === '' ? [] : safe.split(/\r\n|[\n\r\u2028\u2029]/)),
    ...(deprecated === true ? ['@deprecated'] : []),
  ].map((line) => line.replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' '));
  if (lines.length <= 1) return lines.map((line) => `${indent}/** ${line} */\n`).join('');
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join('')}${indent} */\n`;
}
