// What is measured. Ratios refer to the fastest row that `isBase`.
import fs from 'node:fs';
import path from 'node:path';
import { unpackDigitalOcean } from '../lib/digitalocean.js';
import { root } from '../lib/repository.js';
import { frontJobs } from './fronts.js';
import { githubFiles, megabyteFile, stripeFile } from './inputs.js';

const base = (name) => ({ name, isBase: true });

/** On one file it would have nothing to do. */
const MANY_FILES_JOB = 'json-magic bundle';
const frontRows = (job) => [base(`${job}, original`), { name: `${job}, specdom`, maxRatio: 1 }];

function onGitHub(job, rowsFor) {
  return Object.entries(githubFiles()).map(([format, file]) => ({
    title: `${job} GitHub's description as ${format.toUpperCase()}, ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`,
    input: { format, file },
    rows: rowsFor(format === 'json').map((row) => ({
      ...row,
      chartLabel: row.chartLabel && `${row.chartLabel}, GitHub as ${format.toUpperCase()}`,
    })),
  }));
}

function onDigitalOcean(shared) {
  if (!fs.existsSync(path.join(shared, 'suites'))) {
    console.log(`DigitalOcean is left out: ${shared} has no suites/ (flag --shared).`);
    return [];
  }
  const input = { format: 'yaml', file: unpackDigitalOcean(shared).entry };
  return [
    {
      title: "Bundle DigitalOcean's description",
      input,
      rows: [
        base('Redocly bundle'),
        { name: 'specdom bundle', chartLabel: 'Bundle, DigitalOcean', maxRatio: 0.5 },
      ],
    },
    {
      title: `Front, ${MANY_FILES_JOB}: DigitalOcean's description`,
      input,
      rows: frontRows(MANY_FILES_JOB),
    },
    {
      title: "From a keystroke to its diagnostic, in DigitalOcean's description",
      input,
      isWarm: true,
      rows: [
        base('specdom validate'),
        ...['an operation', 'a shared schema', 'the entry'].map((file) => ({
          name: `specdom keystroke, in ${file}`,
          maxRatio: 0.2,
        })),
      ],
    },
  ];
}

export const benchmarks = (shared) =>
  [
    onGitHub('Parse', (isJson) => [
      base(isJson ? 'JSON.parse' : 'js-yaml'),
      { name: 'specdom', chartLabel: 'Parse', maxRatio: isJson ? 1 : 0.2, maxMegabytes: 15 },
      { name: 'specdom + visit', maxRatio: isJson ? 4 : 0.5, maxMegabytes: 100 },
      isJson
        ? { name: 'specdom + $..operationId', maxRatio: 3 }
        : { name: 'specdom + toValue', maxRatio: 0.4 },
      { name: 'ApiDOM', isSlow: true },
      { name: 'ApiDOM + visit', isSlow: true },
    ]),
    {
      title: "Refract GitHub's plain object",
      input: { format: 'json', file: githubFiles().json },
      rows: [base('structuredClone'), { name: 'specdom refract + visit operations', maxRatio: 1 }],
    },
    onGitHub('Dereference', (isJson) => [
      base('json-schema-ref-parser'),
      { name: 'specdom dereference', chartLabel: 'Dereference', maxRatio: isJson ? 0.6 : 0.4 },
    ]),
    onDigitalOcean(shared),
    onGitHub('Validate', (isJson) => [
      ...['Scalar validate', 'swagger-parser validate', 'Redocly lint'].map(base),
      { name: 'specdom validate', chartLabel: 'Validate', maxRatio: isJson ? 0.5 : 0.25 },
    ]),
    {
      title: "Find the changes in GitHub's description",
      input: { format: 'json', file: githubFiles().json },
      rows: [
        base('specdom validate'),
        { name: 'specdom changes, three edits of a few operations', maxRatio: 2 },
        { name: 'specdom changes, three edits of half the operations', maxRatio: 2 },
      ],
    },
    {
      title: "Find the changes in Stripe's description",
      input: { format: 'json', file: stripeFile() },
      rows: [base('specdom validate'), { name: "specdom changes, three edits in Stripe's cycles" }],
    },
    {
      title: "Lint Stripe's description with spectral:oas",
      input: { format: 'json', file: stripeFile() },
      rows: [base('Spectral, the command'), { name: 'specdom lint, the command', maxRatio: 0.15 }],
    },
    onGitHub('Change one value in, and print,', (isJson) => [
      base('specdom'),
      { name: 'specdom print', maxRatio: isJson ? undefined : 1 },
    ]),
    {
      title: 'From a keystroke to diagnostics, on 1 MB of YAML',
      input: { format: 'yaml', file: megabyteFile() },
      isWarm: true,
      rows: [
        base('js-yaml'),
        ...['specdom keystroke', 'specdom keystroke, breaking the text'].map((name) => ({
          name,
          maxRatio: 2,
        })),
      ],
    },
    {
      title: 'Answer 5,000 POST requests',
      input: { format: 'yaml', file: path.join(root, 'examples/shop.yaml') },
      isWarm: true,
      rows: [
        { name: 'bare Express' },
        base('express-openapi-validator'),
        { name: 'specdom validateRequest', maxRatio: 1 },
      ],
    },
    onGitHub('Start a mock of', () => [
      base('swagger-parser validate'),
      { name: 'specdom mock', maxRatio: 1 },
    ]),
    {
      title: "Resolve one operation of GitHub's description in swagger-client",
      input: { format: 'json', file: githubFiles().json },
      rows: [
        base('swagger-client, as OpenAPI 3.0'),
        { name: 'specdom strategies, as OpenAPI 3.1', maxRatio: 2 },
        { name: 'ApiDOM strategies, as OpenAPI 3.1', isSlow: true },
      ],
    },
    ...frontJobs
      .filter((job) => job !== MANY_FILES_JOB)
      .map((job) => onGitHub(`Front, ${job}:`, () => frontRows(job))),
    {
      title: 'Run a whole process on a small file',
      input: { format: 'yaml', file: path.join(root, 'examples/bike-share.yaml') },
      // Each run is a fresh process already, and is short.
      isWarm: true,
      rows: [base('node -e 0'), { name: 'specdom validate, the command', maxRatio: 2.5 }],
    },
  ].flat();
