// Each contender loads its library and gives the function to time, from the text or the path to what it keeps.

function withVisit(parse, visit, options) {
  return async (text) => {
    const result = await parse(text);
    let elements = 0;
    visit(result, { enter: () => void elements++ }, options);
    return { result, elements };
  };
}

async function specdom() {
  const { parse } = await import('@specdom/parser');
  return async (text) => {
    const result = await parse(text, { sourceMap: true, strict: true });
    if (!result.api) throw new Error('not recognised');
    return result;
  };
}

async function apidom(format) {
  const { parse } = await import(`@swagger-api/apidom-parser-adapter-openapi-${format}-3-0`);
  return async (text) => {
    const result = await parse(text, { sourceMap: true });
    if (result.errors.length > 0 || !result.api) throw new Error('false syntax error');
    return result;
  };
}

const fromFile = (run) => Object.assign(run, { takesPath: true });

async function redocly() {
  const { bundle, createConfig } = await import('@redocly/openapi-core');
  const config = await createConfig({});
  return fromFile((ref) => bundle({ ref, config }));
}

export const contenders = {
  'JSON.parse': () => (text) => JSON.parse(text),
  'js-yaml': async () => (await import('js-yaml')).load,
  specdom,
  'specdom + visit': async () => withVisit(await specdom(), (await import('@specdom/core')).visit),
  ApiDOM: apidom,
  'ApiDOM + visit': async (format) =>
    withVisit(await apidom(format), (await import('@swagger-api/apidom-core')).visit),
  'specdom dereference': async () => fromFile((await import('@specdom/reference')).dereference),
  'json-schema-ref-parser': async () => {
    const { default: RefParser } = await import('@apidevtools/json-schema-ref-parser');
    return fromFile((file) => RefParser.dereference(file));
  },
  'specdom bundle': async () => fromFile((await import('@specdom/reference')).bundle),
  'Redocly bundle': redocly,
};
