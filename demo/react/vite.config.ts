import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // The library is linked from the checkout, which has a React of its own for its tests. A project
  // that installs the library from a tarball or a registry needs no such line.
  resolve: { dedupe: ['react', 'react-dom'] },
});
