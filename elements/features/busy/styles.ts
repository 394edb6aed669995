import { css } from 'lit';

export const styles = css`
  #busy {
    position: absolute;
    top: 0;
    right: 0;
    bottom: 0;
    left: 0;
    /* Above the screens, and the shared elements that travel over them. */
    z-index: 1001;
    display: grid;
    place-content: center;
    pointer-events: none;
  }
  [part='spinner'] {
    width: 36px;
    height: 36px;
    border: 4px solid;
    border-top-style: dotted;
    border-radius: 50%;
    animation: spin 1s linear infinite;
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media (prefers-reduced-motion) {
    [part='spinner'] {
      animation: none;
    }
  }
`;
