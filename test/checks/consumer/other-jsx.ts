// The route for any JSX library, tried on Preact.
import 'preact';
import type { CustomElements } from 'screen-space/jsx';

declare module 'preact' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- JSX is declared in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is merged
    interface IntrinsicElements extends CustomElements {}
  }
}
