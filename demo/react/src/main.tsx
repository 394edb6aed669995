import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'screen-space/auto';
import { App } from './app';
import './styles/theme.css';
import './styles/controls.css';
import './styles/screens.css';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
