import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Launcher } from 'chrome-launcher';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installed() {
  try {
    return Launcher.getFirstInstallation();
  } catch (error) {
    if (error.code !== 'ERR_LAUNCHER_PATH_NOT_SET') throw error;
  }
}

/** The Linux Chromium that comes as an npm package, with its own libraries and fonts where the system has none. */
async function packaged() {
  if (process.platform !== 'linux')
    throw new Error('No Chrome or Chromium found. Install one, or set CHROME_PATH.');
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry));
    env.LD_LIBRARY_PATH = join(
      await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))),
      'lib',
    );
  }
  if (!existsSync('/etc/fonts/fonts.conf'))
    env.FONTCONFIG_PATH = join(dirname(executablePath), 'fonts');
  return { executablePath, env, headless: 'shell' };
}

/** Puppeteer's launch options for `CHROME_PATH`, else an installed Chrome or Chromium, else the packaged one. */
export async function chromiumOptions() {
  const executablePath = process.env.CHROME_PATH ?? installed();
  return { args, ...(executablePath ? { executablePath, headless: true } : await packaged()) };
}
