import 'screen-space/jsx/preact';
