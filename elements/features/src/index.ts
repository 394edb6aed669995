// A screen's `src`: its template comes from a file.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceReset } from '../../screen-space/reset.js';
import { forgetTemplates } from './fetch-template.js';
import { RemoteTemplate } from './remote-template.js';

// A file may have been made for one visitor.
spaceReset.connect(forgetTemplates);
screenFeatures.add({ name: 'src', plugInto: (screen) => new RemoteTemplate(screen) });
