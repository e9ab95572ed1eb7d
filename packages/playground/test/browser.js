import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

/** The Chromium that CHROMIUM_PATH names, or else the one on PATH. */
export function launch() {
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  const executablePath =
    process.env.CHROMIUM_PATH ?? candidates.find((file) => fs.existsSync(file));
  if (executablePath === undefined) throw new Error('Install Chromium, or set CHROMIUM_PATH');
  return chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
}
