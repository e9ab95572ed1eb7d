// SARIF §3.49. GitHub's code scanning requires both descriptions and the help.
import { type Help, ruleHelp } from './rule-help.js';

const LEGEND = 'The lines with `-` make the mistake, and those with `+` mend it:';

function descriptorOf(id: string, { description, example, url }: Help) {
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
    helpUri: url,
  };
}

export function rulesFor(codes: readonly string[], help = ruleHelp): object[] {
  const known = new Map(Object.entries(help));
  return codes.map((code) =>
    descriptorOf(
      code,
      known.get(code) ?? { description: 'A custom rule of the config file finds a fault.' },
    ),
  );
}
