// WebKitGTK's page process dies now and then, which says nothing of the file that it was running.
import { writeFileSync } from 'node:fs';

/** The runner's words when the page has gone and left no address. */
const CRASH = 'Tests were interrupted because the page navigated to another origin';

const hasCrashed = ({ errors }) => errors.some(({ message }) => message.startsWith(CRASH));

/** If nothing else has failed, writes the files that crashed to `list`, one a line. */
export function crashReporter(list) {
  return {
    stop({ sessions }) {
      const failed = [...sessions].filter(({ passed }) => !passed);
      if (!list || !failed.length || !failed.every(hasCrashed)) return;
      writeFileSync(list, failed.map(({ testFile }) => testFile).join('\n'));
    },
  };
}
