// The features that `<screen-space>` and `<game-screen>` have in every entry but the lean one.
import '../features/busy/index.js';
import '../features/close-watcher/index.js';
import '../features/controls/index.js';
import '../features/entry-guards/index.js';
import '../features/gameplay/index.js';
import '../features/history/index.js';
import '../features/idle/index.js';
import '../features/keyboard/index.js';
import '../features/light-dismiss/index.js';
import '../features/memory/index.js';
import '../features/nesting/index.js';
import '../features/overflow/index.js';
import '../features/page-title/index.js';
import '../features/params/index.js';
import '../features/shared-elements/index.js';
import '../features/sheet/index.js';
import '../features/stage/index.js';
