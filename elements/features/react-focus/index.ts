// React's `autoFocus`, which otherwise leaves no trace in the page.
import { writeReactAutofocus } from '../../dom/workarounds/react.js';
import { beforeAutofocus } from '../../game-screen/focus.js';

beforeAutofocus.connect(writeReactAutofocus);
