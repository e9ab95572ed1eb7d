const files = import.meta.glob<string>(
  ['../../../examples/{bike-share,ride.arazzo}.yaml', '../samples/*'],
  { query: '?raw', import: 'default', eager: true },
);

/** Their texts by file name. */
export const samples = new Map(
  Object.entries(files).map(([path, text]) => [path.slice(path.lastIndexOf('/') + 1), text]),
);
