// SARIF §3.49. GitHub's code scanning requires both descriptions and the help.
import fs from 'node:fs';

interface Help {
  readonly description: string;
  /** As a diff, from the mistake to what mends it. */
  readonly example?: string;
}

const LEGEND = 'The lines with `-` make the mistake, and those with `+` mend it:';

function descriptorOf(id: string, { description, example }: Help) {
  const [firstSentence] = description.split(/(?<=\.) (?=[A-Z`])/);
  const helpWith = (fence: string) =>
    example
      ? `${description}\n\n${LEGEND}\n\n${fence && `${fence}diff\n`}${example}\n${fence}`
      : description;
  return {
    id,
    shortDescription: { text: firstSentence },
    fullDescription: { text: description },
    help: { text: helpWith(''), markdown: helpWith('```') },
  };
}

export function rulesFor(codes: readonly string[]): object[] {
  // The build makes this file from the docs.
  const text = fs.readFileSync(new URL('rule-help.json', import.meta.url), 'utf8');
  const known = new Map(Object.entries(JSON.parse(text) as Record<string, Help>));
  return codes.map((code) =>
    descriptorOf(
      code,
      known.get(code) ?? { description: 'A custom rule of the config file finds a fault.' },
    ),
  );
}
