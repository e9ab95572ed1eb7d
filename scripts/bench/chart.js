// Each of specdom's times as a bar, under that of what it is measured against.
const [WIDTH, LEFT, LONGEST, ROW] = [860, 250, 380, 42];
const STYLE =
  'text{font:13px system-ui,sans-serif;fill:#1f2328}.ours{fill:#0b6bcb}.base{fill:#b6bec8}';

export function chartOf(bars) {
  const scale = LONGEST / Math.max(...bars.flatMap(({ result, base }) => [result.ms, base.ms]));
  const bar = (kind, name, ms, y) =>
    `<rect class="${kind}" x="${LEFT}" y="${y}" width="${(ms * scale).toFixed(1)}" height="14"/><text x="${(LEFT + ms * scale + 6).toFixed(1)}" y="${y + 12}">${ms.toFixed(0)} ms, ${name}</text>`;
  const rows = bars.map(({ result, base }, at) => {
    const y = 40 + at * ROW;
    return `<text x="${LEFT - 10}" y="${y + 20}" text-anchor="end">${result.chartLabel}</text>${bar('ours', 'specdom', result.ms, y)}${bar('base', base.name, base.ms, y + 16)}`;
  });
  const height = 44 + bars.length * ROW;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img"><title>Median times</title><style>${STYLE}</style><rect width="${WIDTH}" height="${height}" fill="#fff"/><text x="${LEFT}" y="24" font-weight="600">First run in a fresh process: shorter is better</text>\n${rows.join('\n')}\n</svg>\n`;
}
