import path from 'node:path';
import { compile as toPointer } from '@specdom/core/json-pointer';
import { printable } from '../../terminal.js';
import type { Named } from '../findings.js';
import { byFile, type Outcome } from './outcome.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  "'": '&apos;',
  '\n': '&#10;',
};

/** XML 1.0 §2.2 has no way to write most controls, U+FFFE or U+FFFF. */
const inXml = (text: string) =>
  text.replace(/[^\n]+/g, printable).replace(/[\ufffe\uffff]/g, '\ufffd');
const attribute = (text: string) => inXml(text).replace(/[<>&"'\n]/g, (one) => ENTITIES[one]);
const characterData = (text: string) =>
  `<![CDATA[${inXml(text).replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;

function testCase(finding: Named, link: string | undefined): string {
  const { code, message, source, range } = finding;
  const pointer = `#${toPointer(finding.path)}`;
  const name = `org.spectral.${code}(${pointer})`;
  const className = source.slice(0, source.length - path.extname(source).length);
  const place = `line ${range.start.line + 1}, col ${range.start.character + 1}`;
  const details = `${place}, ${message} (${code}) at path ${pointer}${link ? `, ${link}` : ''}`;
  return (
    `<testcase time="0" name="${attribute(name)}" classname="${attribute(className)}">` +
    `<failure message="${attribute(message)}">${characterData(details)}</failure></testcase>\n`
  );
}

/** It keeps Spectral's names, since a CI server follows a test's history by them. */
export function junit({ findings, fails, linkOf }: Outcome): string {
  const suites = byFile(findings).map(([file, own]) => {
    const cases = own.filter(fails).map((finding) => testCase(finding, linkOf(finding)));
    const counts = `tests="${cases.length}" errors="0" failures="${cases.length}"`;
    return `<testsuite package="org.spectral" time="0" ${counts} name="${attribute(file)}">\n${cases.join('')}</testsuite>\n`;
  });
  return `<?xml version="1.0" encoding="utf-8"?>\n<testsuites>\n${suites.join('')}</testsuites>\n`;
}
